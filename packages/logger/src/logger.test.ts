import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import logger from './index.ts';

beforeEach(() => {
  vi.stubEnv('NO_COLOR', '1').stubEnv('FORCE_COLOR', '').stubEnv('TERM', 'xterm');
});

afterEach(() => {
  vi.unstubAllEnvs().restoreAllMocks().useRealTimers();
});

const listenTo = (stream: 'log' | 'warn' | 'error') =>
  vi.spyOn(console, stream).mockImplementation(() => {}).mock.calls;

test.each([
  ['info', 'log', 'info  '],
  ['warn', 'warn', 'warn  '],
  ['error', 'error', 'error '],
  ['success', 'log', 'done  '],
] as const)('%s works as a function and as a tag', (level, stream, label) => {
  const calls = listenTo(stream);
  logger[level]('path=plain');
  logger[level]`In path=${'a b'}`;
  expect(calls).toEqual([[`${label} path=plain`], [`${label} In "a b"`]]);
});

test('a flag picks its formatter', () => {
  expect(logger.interpolate`path=${'p'} url=${'u'} name=${'n'} code=${'c'} subdue=${'s'} number=${0} ${'x'}`).toBe(
    '"p" u n `c` s 0 x',
  );
});

test('an unknown flag is an error that lists the known ones', () => {
  expect(() => logger.interpolate`filePath=${'a'}`).toThrow('Unknown logger flag "filePath=". Use one of: path, url,');
});

test('an array is a bulleted list, each item formatted', () => {
  expect(logger.interpolate`Files:path=${['a', 'b']}`).toBe('Files:\n- "a"\n- "b"');
});

test('a value is never read as a flag or a format', () => {
  const calls = listenTo('log');
  logger.info`${'100%s path='}${'x'}`;
  expect(calls).toEqual([['info   100%s path=x']]);
});

test('objects and errors are readable', () => {
  const calls = listenTo('error');
  logger.error(new Error('Lost'), { at: 1 }, null);
  expect(calls).toEqual([['error  Error: Lost { at: 1 } null']]);
});

test.each([
  { noColor: '', terminals: [true, true], text: '\u001b[33m1\u001b[39m' },
  { noColor: '1', terminals: [true, true], text: '1' },
  { noColor: '', terminals: [false, true], text: '1' },
  { noColor: '', terminals: [true, false], text: '1' },
])('with NO_COLOR=$noColor and terminals $terminals, a number is $text', ({ noColor, terminals, text }) => {
  vi.stubEnv('NO_COLOR', noColor);
  for (const [index, stream] of [process.stdout, process.stderr].entries()) {
    const { isTTY } = stream;
    Object.assign(stream, { isTTY: terminals[index] });
    onTestFinished(() => void Object.assign(stream, { isTTY }));
  }
  expect(logger.num(1)).toBe(text);
});

test('long work shows progress on the error stream, until it ends', async () => {
  vi.useFakeTimers();
  const calls = listenTo('error');
  const result = logger.progress('Reading…', new Promise((resolve) => setTimeout(resolve, 7000, 'read')));
  await vi.advanceTimersByTimeAsync(20_000);
  expect([await result, calls]).toEqual(['read', [['wait   Reading…'], ['wait   Reading…']]]);
});
