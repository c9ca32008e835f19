import { expect, test } from 'vitest';
import { judge, speedOf } from './outcome.ts';

test.each([
  [99, 'fast', 'healthy'],
  [100, 'fair', 'healthy'],
  [500, 'fair', 'healthy'],
  [501, 'slow', 'healthy'],
  [1000, 'slow', 'healthy'],
  [1001, 'very-slow', 'degraded'],
])('an answer after %d ms is %s and %s', (latency, speed, state) => {
  expect([speedOf(latency), judge(204, latency).state]).toEqual([speed, state]);
});

test('a slow failure is a failure', () => {
  expect(judge(400, 3000)).toEqual({ state: 'unhealthy', code: 400, latency: 3000 });
});
