import { expect, test } from 'vitest';
import { parseChecks, readChecks } from './checks.ts';

test.each([
  [{ db: 'ok', cache: true }, ['db ok', 'cache true']],
  [{ db: { status: 'fail', message: 'No route' } }, ['db fail · No route']],
  [{ 'db:time': [{ status: 'pass' }, { status: 'warn' }] }, ['db:time pass, warn']],
  [
    [{ name: 'db', status: 'UP' }, 'cache'],
    ['db UP', 'cache '],
  ],
  [{ db: 'x'.repeat(500) }, [`db ${'x'.repeat(79)}…`]],
  ['ok', []],
  [null, []],
])('the checks %j are listed', (checks, lines) => {
  expect(parseChecks(JSON.stringify({ checks })).map(({ name, value }) => `${name} ${value}`)).toEqual(lines);
});

test.each(['', 'OK', 'null', '<html>'])('the body %j has no checks', (body) => {
  expect(parseChecks(body)).toEqual([]);
});

test('an endless body is read no further than its first 64 kB', async () => {
  let sent = 0;
  const pull = (stream: ReadableStreamDefaultController) => {
    sent += 1024;
    stream.enqueue(new Uint8Array(1024));
  };
  expect(await readChecks(new Response(new ReadableStream({ pull })))).toEqual([]);
  expect(sent).toBeLessThan(70_000);
});
