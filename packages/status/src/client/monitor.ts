import type { Outcome } from './outcome.ts';

/** Without an outcome, a check is awaited. Without `nextAt`, one is running or all are paused. */
export interface Reading {
  outcome?: Outcome;
  checkedAt?: number;
  nextAt?: number;
}

type Probe = (cancel: AbortSignal) => Promise<Outcome | undefined>;

/** Checks one endpoint again and again. The wait starts when a check ends, so two never overlap. */
export class Monitor {
  reading: Reading = {};
  readonly #probe: Probe;
  readonly #interval: number;
  readonly #onChange: () => void;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #running: AbortController | undefined;

  /** `interval` is in milliseconds. */
  constructor(probe: Probe, interval: number, onChange: () => void) {
    this.#probe = probe;
    this.#interval = interval;
    this.#onChange = onChange;
  }

  /** Goes on with the wait. A result that has outlived its interval is dropped, and checked again at once. */
  resume(): void {
    if (this.#running || this.#timer) return;
    const { outcome, checkedAt = 0 } = this.reading;
    if (outcome && Date.now() < checkedAt + this.#interval) this.#wait(outcome, checkedAt);
    else void this.#check({});
  }

  /** Gives up a running check, whose failure would say nothing about the endpoint. */
  pause(): void {
    clearTimeout(this.#timer);
    this.#running?.abort();
    this.#timer = undefined;
    this.#running = undefined;
    this.#show({ ...this.reading, nextAt: undefined });
  }

  /** Pauses, and drops the last result. */
  reset(): void {
    this.reading = {};
    this.pause();
  }

  async #check(meanwhile: Reading): Promise<void> {
    const running = new AbortController();
    this.#running = running;
    this.#timer = undefined;
    this.#show(meanwhile);
    const outcome = await this.#probe(running.signal);
    if (running.signal.aborted) return;
    this.#running = undefined;
    if (outcome) this.#wait(outcome, Date.now());
    else await this.#check({});
  }

  #wait(outcome: Outcome, checkedAt: number): void {
    const nextAt = checkedAt + this.#interval;
    this.#timer = setTimeout(() => this.#check({ outcome, checkedAt }), nextAt - Date.now());
    this.#show({ outcome, checkedAt, nextAt });
  }

  #show(reading: Reading): void {
    this.reading = reading;
    this.#onChange();
  }
}
