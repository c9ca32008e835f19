import { inspect } from 'node:util';
import picocolors from 'picocolors';

/** Decided at each call, so that NO_COLOR, or a pipe on either stream, gets plain text even in CI. */
function colors() {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const wanted = FORCE_COLOR
    ? FORCE_COLOR !== '0'
    : Boolean(process.stdout.isTTY && process.stderr.isTTY) && TERM !== 'dumb';
  return picocolors.createColors(!NO_COLOR && wanted);
}

const formatters = {
  path: (value: unknown) => colors().cyan(`"${value}"`),
  url: (value: unknown) => colors().cyan(colors().underline(`${value}`)),
  id: (value: unknown) => colors().blue(colors().bold(`${value}`)),
  code: (value: unknown) => colors().cyan(`\`${value}\``),
  subdue: (value: unknown) => colors().gray(`${value}`),
  num: (value: unknown) => colors().yellow(`${value}`),
};

const FLAGS = new Map([
  ['path', formatters.path],
  ['url', formatters.url],
  ['name', formatters.id],
  ['code', formatters.code],
  ['subdue', formatters.subdue],
  ['number', formatters.num],
]);

/** An object with no text of its own shows its fields, and not `[object Object]`. */
function toText(value: unknown): string {
  const isPlain = value && typeof value === 'object' && [undefined, Object.prototype.toString].includes(value.toString);
  return isPlain ? inspect(value) : String(value);
}

const isTemplate = (value: unknown): value is TemplateStringsArray => Array.isArray(value) && 'raw' in value;

/** Fills a template. A flag such as `path=` before a value formats it, and an array becomes a list. */
function interpolate(strings: TemplateStringsArray, ...values: unknown[]): string {
  return strings.reduce((text, literal, index) => {
    const value = values[index];
    if (index >= values.length) return text + literal;
    const flag = /([a-z]+)=$/i.exec(literal)?.[1];
    const format = flag ? FLAGS.get(flag) : toText;
    if (!format) throw new Error(`Unknown logger flag "${flag}=". Use one of: ${[...FLAGS.keys()].join(', ')}.`);
    const printed = Array.isArray(value) ? value.map((item) => `\n- ${format(item)}`).join('') : format(value);
    return text + (flag ? literal.slice(0, -flag.length - 1) : literal) + printed;
  }, '');
}

function level(label: string, color: 'cyan' | 'yellow' | 'red' | 'green', stream: 'log' | 'warn' | 'error') {
  return (first: unknown, ...values: unknown[]): void => {
    const text = isTemplate(first) ? interpolate(first, ...values) : [first, ...values].map(toText).join(' ');
    console[stream](`${colors()[color](label.padEnd(6))} ${text.replaceAll('\n', '\n       ')}`);
  };
}

/** On the error stream, so that a command's own output can be piped. */
const tick = level('wait', 'cyan', 'error');
const PROGRESS_INTERVAL_MS = 3000;

/** Waits for `work`, and says what is going on every few seconds while it lasts. */
async function progress<T>(describe: string | (() => string), work: Promise<T>): Promise<T> {
  const timer = setInterval(() => tick(typeof describe === 'string' ? describe : describe()), PROGRESS_INTERVAL_MS);
  return work.finally(() => clearInterval(timer));
}

export const logger = {
  ...formatters,
  bold: (value: unknown) => colors().bold(`${value}`),
  dim: (value: unknown) => colors().dim(`${value}`),
  red: (value: unknown) => colors().red(`${value}`),
  yellow: (value: unknown) => colors().yellow(`${value}`),
  green: (value: unknown) => colors().green(`${value}`),
  cyan: (value: unknown) => colors().cyan(`${value}`),
  interpolate,
  info: level('info', 'cyan', 'log'),
  warn: level('warn', 'yellow', 'warn'),
  error: level('error', 'red', 'error'),
  success: level('done', 'green', 'log'),
  progress,
};
