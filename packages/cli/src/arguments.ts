import { APPS, type App } from '@explainer/config/internal';
import { didYouMean, InputError } from '@explainer/logger/internal';
import { type ArgsDef, type CommandDef, parseArgs, type Resolvable } from 'citty';

const resolve = async <T>(value: Resolvable<T>): Promise<T> =>
  typeof value === 'function' ? (value as () => T)() : value;

/** Follows the leading words to the command that they name. */
export async function findCommand(command: CommandDef, args: string[], parent?: CommandDef) {
  const [name, ...rest] = args;
  const children = command.subCommands && (await resolve(command.subCommands));
  if (!children || !name || name.startsWith('-')) return { command, parent, rest: args };
  const child = Object.hasOwn(children, name) ? children[name] : undefined;
  if (child) return findCommand(await resolve(child), rest, command);
  const names = Object.keys(children);
  throw new InputError({
    message: `There is no command "${name}".`,
    hint: didYouMean(name, names) ?? `The commands are: ${names.join(', ')}.`,
  });
}

/** Refuses words beyond those that the command takes. An argument named `paths` takes any number. */
function checkWords(definitions: ArgsDef, args: string[]): void {
  const names = Object.keys(definitions).filter((name) => definitions[name]?.type === 'positional');
  const extra = names.includes('paths') ? undefined : parseArgs(args, definitions)._[names.length];
  if (extra !== undefined)
    throw new InputError({
      message: `"${extra}" is one argument too many.`,
      hint: 'Add --help to see how to call it.',
    });
}

/** Refuses an unknown option or a stray word, which citty would ignore. */
export async function checkArguments(command: CommandDef, args: string[]): Promise<void> {
  const definitions = await resolve(command.args ?? {});
  const known = Object.entries(definitions)
    .filter(([, { type }]) => type !== 'positional')
    .map(([name]) => `--${name}`);
  const options = args
    .slice(0, args.includes('--') ? args.indexOf('--') : undefined)
    .filter((arg) => /^--[\w-]+(=|$)/.test(arg));
  for (const option of options.map((arg) => arg.split('=')[0] ?? '')) {
    if (known.includes(option) || known.includes(option.replace('--no-', '--'))) continue;
    throw new InputError({
      message: `There is no option ${option}.`,
      hint: didYouMean(option, known) ?? 'Add --help to see the options.',
    });
  }
  checkWords(definitions, args);
}

export function parseApp(name: string): App {
  const app = APPS.find((known) => known === name);
  if (!app) throw new InputError({ message: `There is no app "${name}".`, hint: `The apps are: ${APPS.join(', ')}.` });
  return app;
}

export const LISTEN_ARGS = {
  port: { type: 'string', description: 'The port to listen on (PORT, or else 4321)' },
  host: { type: 'string', description: 'The address to listen on; 0.0.0.0 opens it to the network (loopback only)' },
} as const;

export function parsePort(given: string | undefined): number {
  const text = given ?? (process.env.PORT || '4321');
  if (/^\d+$/.test(text) && Number(text) > 0 && Number(text) < 65_536) return Number(text);
  throw new InputError({ message: `"${text}" is not a port.`, hint: 'Give a number from 1 to 65535.' });
}
