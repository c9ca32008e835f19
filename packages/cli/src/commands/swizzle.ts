import logger, { InputError } from '@explainer/logger';
import { defineCommand } from 'citty';
import { parseApp } from '../arguments.ts';
import { ACTIONS, readComponents } from '../swizzle/component.ts';
import { listComponents } from '../swizzle/list.ts';
import { swizzleComponent } from '../swizzle/swizzle.ts';
import { appsOf, siteRoot } from '../workspace.ts';

export const swizzle = defineCommand({
  meta: { name: 'swizzle', description: 'Wrap or copy a component of the theme, to make it your own' },
  args: {
    name: { type: 'positional', required: false, description: 'The component, such as Footer' },
    wrap: { type: 'boolean', description: 'Write a component around it, which keeps its upgrades' },
    eject: { type: 'boolean', description: 'Copy its source' },
    app: { type: 'string', description: 'Only for this app: website, docs or blog' },
    danger: { type: 'boolean', description: 'Go on even if the action is unsafe' },
    list: { type: 'boolean', description: 'Show each component, and how safe each action is' },
  },
  async run({ args }) {
    const root = siteRoot();
    const app = args.app === undefined ? undefined : parseApp(args.app);
    if (app && !appsOf(root).includes(app))
      throw new InputError({ message: `This site has no apps/${app}.`, hint: 'Leave --app out to override all apps.' });
    if (args.list) return console.log(listComponents((await readComponents(root, app)).components));

    const [action, other] = ACTIONS.filter((name) => args[name]);
    if (other) throw new InputError({ message: 'Choose either --wrap or --eject.' });
    if (args._.length > 1) throw new InputError({ message: 'Name one component at a time.' });
    const file = await swizzleComponent(root, { name: args.name, action, app, danger: args.danger });
    logger.success`Wrote path=${file}.`;
  },
});
