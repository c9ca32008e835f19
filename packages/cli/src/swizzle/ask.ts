import { autocomplete, cancel, confirm, isCancel, select } from '@clack/prompts';
import { InputError } from '@explainer/logger';
import type { Action, Component } from './component.ts';

/** Asks in a terminal. A script cannot answer, so it is told what is `missing`. */
async function ask<Answer>(missing: string, prompt: () => Promise<Answer>): Promise<Exclude<Answer, symbol>> {
  if (!process.stdin.isTTY) {
    const hint = 'For example: explainer swizzle Footer --wrap. Add --list to see the components.';
    throw new InputError({ message: `${missing} There is no terminal to ask in.`, hint });
  }
  const answer = await prompt();
  if (!isCancel(answer) && answer !== undefined) return answer as Exclude<Answer, symbol>;
  cancel('Nothing was written.');
  process.exit(1);
}

export function askName(components: readonly Component[]): Promise<string> {
  return ask('Name a component.', () =>
    autocomplete({
      message: 'Which component? Type to filter.',
      maxItems: 10,
      options: components.map(({ name, plugin }) => ({ value: name, hint: plugin && `from ${plugin}` })),
    }),
  );
}

export function askAction({ name, eject }: Component): Promise<Action> {
  return ask('Choose --wrap or --eject.', () =>
    select<Action>({
      message: `What should be done with ${name}?`,
      options: [
        { value: 'wrap', label: 'Wrap', hint: 'safe: add around it, and keep its upgrades' },
        {
          value: 'eject',
          label: 'Eject',
          hint: `${eject.safety}: ${eject.safety === 'safe' ? 'copy its source' : eject.reason}`,
          disabled: eject.safety === 'forbidden',
        },
      ],
    }),
  );
}

export function askDanger(reason: string): Promise<boolean> {
  return ask('Add --danger.', () =>
    confirm({ message: `This is unsafe, because ${reason}. Go on?`, initialValue: false }),
  );
}
