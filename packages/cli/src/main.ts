import { stripVTControlCharacters } from 'node:util';
import logger from '@explainer/logger';
import { InputError, reportProblems } from '@explainer/logger/internal';
import { type CommandDef, defineCommand, renderUsage, runCommand } from 'citty';
import { checkArguments, findCommand } from './arguments.ts';
import { COMMANDS } from './commands.ts';
import { pluginCommands } from './plugin-commands.ts';
import { findRoot } from './workspace.ts';

async function main(args: string[]): Promise<void> {
  // The site's plugins are loaded only if the command may be one of theirs.
  const root = Object.hasOwn(COMMANDS, args[0] ?? '') ? undefined : findRoot();
  const explainer: CommandDef = defineCommand({
    meta: { name: 'explainer', description: 'Docs, a blog and a website for one product, in every language.' },
    subCommands: { ...COMMANDS, ...(root && (await pluginCommands(root, Object.keys(COMMANDS)))) },
  });
  const { command, parent, rest } = await findCommand(explainer, args);
  if (!command.run || rest.includes('--help') || rest.includes('-h')) {
    const usage = await renderUsage(command, parent);
    return console.log(process.stdout.isTTY ? usage : stripVTControlCharacters(usage));
  }
  await checkArguments(command, rest);
  await runCommand(command, { rawArgs: rest });
}

try {
  await main(process.argv.slice(2));
} catch (error) {
  if (error instanceof InputError) reportProblems(error.problems);
  else if ((error as Error).name === 'CLIError')
    logger.error(`${(error as Error).message}\nAdd --help to see how to call it.`);
  else throw error;
  process.exit(1);
}
