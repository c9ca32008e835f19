import type { Translate } from '../messages.ts';
import { type Section, STAGES } from '../model.ts';

/** A heading that only says `Update` or a stage, such as `Resolved`, is shown in the reader's language. */
export function builtInLabel({ label, time }: Section, t: Translate): string | undefined {
  const word = label.toLowerCase();
  const stage = STAGES.find((known) => known === word);
  if (stage) return t(`status.stage.${stage}`);
  return word === 'update' || (word === '' && time) ? t('status.update') : undefined;
}

/** Each name is isolated, so that one in another direction does not reorder the list. */
export const affectedLabel = (names: readonly string[], locale: string, t: Translate): string =>
  t('status.affected', {
    names: new Intl.ListFormat([locale, 'en']).format(names.map((name) => `\u2068${name}\u2069`)),
  });
