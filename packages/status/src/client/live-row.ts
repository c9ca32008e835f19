import { formatUnit } from './formats.ts';
import type { Reading } from './monitor.ts';
import { type Check, type Outcome, speedOf } from './outcome.ts';

export type LiveState = Outcome['state'] | 'checking' | 'offline';

/** In the page's language. `last` and `next` hold `{time}`, and `failing` holds `{names}`. */
export type LiveStrings = Record<LiveState | NonNullable<Outcome['reason']> | 'last' | 'next' | 'failing', string>;

function checkItem({ name, value }: Check): HTMLElement {
  const item = document.createElement('li');
  const text = (textContent: string) => Object.assign(document.createElement('bdi'), { textContent });
  item.append(text(name), ' ', text(value));
  return item;
}

/** Prints the readings of one component. What a server sent is only ever set as text. */
export class LiveRow {
  state: LiveState = 'checking';
  /** The state and its reason, in words. */
  summary = '';
  readonly #element: HTMLElement;
  readonly #strings: LiveStrings;
  readonly #locale = document.documentElement.lang;
  readonly #relative = new Intl.RelativeTimeFormat([this.#locale, 'en'], { style: 'short', numeric: 'auto' });

  constructor(element: HTMLElement, strings: LiveStrings) {
    this.#element = element;
    this.#strings = strings;
  }

  show(reading: Reading): void {
    const { outcome } = reading;
    const { latency, code, reason, checks = [] } = outcome ?? {};
    const cause = code ? `HTTP ${code}` : reason ? this.#strings[reason] : '';
    this.state = navigator.onLine ? (outcome?.state ?? 'checking') : 'offline';
    this.summary = [this.#strings[this.state], cause].filter(Boolean).join(', ');
    this.#element.dataset.state = this.state;
    this.#print('state', this.#strings[this.state]);
    this.#print('reason', cause);
    this.#print('latency', latency === undefined ? '' : formatUnit(latency, 'millisecond', this.#locale));
    this.#part('latency')?.setAttribute('data-speed', latency === undefined ? '' : speedOf(latency));
    this.#part('checks')?.replaceChildren(...checks.map(checkItem));
    this.tick(reading);
  }

  /** Moves the two clocks on. */
  tick({ checkedAt, nextAt }: Reading): void {
    const clock = (name: 'last' | 'next', seconds: number) => {
      const isLong = Math.abs(seconds) >= 120;
      const time = this.#relative.format(isLong ? Math.trunc(seconds / 60) : seconds, isLong ? 'minute' : 'second');
      return this.#strings[name].replace('{time}', time);
    };
    const now = Date.now();
    const left = Math.max(0, Math.round(((nextAt ?? now) - now) / 1000));
    this.#print('last', checkedAt ? clock('last', Math.round((checkedAt - now) / 1000)) : '');
    this.#print('next', checkedAt ? clock('next', left) : '');
  }

  #part(name: string): HTMLElement | null {
    return this.#element.querySelector(`[data-part="${name}"]`);
  }

  #print(name: string, text: string): void {
    const part = this.#part(name);
    if (part && part.textContent !== text) part.textContent = text;
  }
}
