import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Monitor } from './monitor.ts';
import type { Outcome } from './outcome.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** A running monitor with an interval of five seconds, whose checks end when the test says so. */
function started() {
  const checks: { cancel: AbortSignal; end(outcome?: Outcome): void }[] = [];
  const monitor = new Monitor(
    (cancel) => new Promise((end) => checks.push({ cancel, end })),
    5000,
    () => {},
  );
  async function answer(state?: Outcome['state']): Promise<void> {
    checks.at(-1)?.end(state && { state });
    await vi.advanceTimersByTimeAsync(0);
  }
  monitor.resume();
  return { monitor, checks, answer };
}

test('the next check starts an interval after the last one has ended', async () => {
  const { monitor, checks, answer } = started();
  await vi.advanceTimersByTimeAsync(60_000);
  monitor.resume();
  await answer('unhealthy');
  await vi.advanceTimersByTimeAsync(4999);
  expect(checks).toHaveLength(1);
  await vi.advanceTimersByTimeAsync(1);
  expect(checks).toHaveLength(2);
  expect(monitor.reading.outcome).toEqual({ state: 'unhealthy' });
});

test('a check that a pause cuts short is no outage', async () => {
  const { monitor, checks, answer } = started();
  monitor.pause();
  await answer('unhealthy');
  expect(checks[0]?.cancel.aborted).toBe(true);
  expect(monitor.reading.outcome).toBeUndefined();
});

test.each([
  { pause: 1000, requests: 1, outcome: { state: 'healthy' } },
  { pause: 60_000, requests: 2, outcome: undefined },
])('after a pause of $pause ms the result is $outcome', async ({ pause, requests, outcome }) => {
  const { monitor, checks, answer } = started();
  await answer('healthy');
  monitor.pause();
  await vi.advanceTimersByTimeAsync(pause);
  expect(checks).toHaveLength(1);
  monitor.resume();
  expect([checks.length, monitor.reading.outcome]).toEqual([requests, outcome]);
});

test('a check that was slept through is made again at once', async () => {
  const { checks, answer } = started();
  await answer(undefined);
  expect(checks).toHaveLength(2);
});
