import { LiveRow, type LiveState, type LiveStrings } from './live-row.ts';
import { Monitor } from './monitor.ts';
import { probe } from './probe.ts';

const KEPT_ANNOUNCEMENTS = 10;

/** Starts the checks of every component that has an endpoint. `region` is the live region, and holds the strings. */
export function startLiveChecks(region: HTMLElement): void {
  const strings: LiveStrings = JSON.parse(region.dataset.strings ?? '{}');
  const names = new Intl.ListFormat([document.documentElement.lang, 'en']);

  function announce(textContent: string): void {
    region.append(Object.assign(document.createElement('p'), { textContent }));
    if (region.childElementCount > KEPT_ANNOUNCEMENTS) region.firstElementChild?.remove();
  }

  /** The banner tells of the last build, so it must not stay silent beside a check that fails. */
  function showFailing(): void {
    const failing = watched.filter(({ row }) => row.state === 'unhealthy').map(({ name }) => `\u2068${name}\u2069`);
    const text = failing.length > 0 ? strings.failing.replace('{names}', () => names.format(failing)) : '';
    const line = document.querySelector<HTMLElement>('[data-failing]');
    line?.toggleAttribute('hidden', !text);
    line?.lastElementChild?.replaceChildren(text);
  }

  const watched = [...document.querySelectorAll<HTMLElement>('[data-endpoint]')].map((element) => {
    const { endpoint = '', interval, name = '' } = element.dataset;
    const row = new LiveRow(element, strings);
    // A first result that is good is no news.
    let heard: LiveState = 'healthy';
    const monitor = new Monitor(
      (cancel) => probe(endpoint, cancel),
      Number(interval) * 1000,
      () => {
        row.show(monitor.reading);
        showFailing();
        if (!monitor.reading.outcome || row.state === heard) return;
        heard = row.state;
        announce(`${name}: ${row.summary}`);
      },
    );
    return { name, row, monitor };
  });

  let ticker: ReturnType<typeof setInterval> | undefined;
  function follow(): void {
    clearInterval(ticker);
    for (const { monitor } of watched) {
      if (!navigator.onLine) monitor.reset();
      else if (document.hidden) monitor.pause();
      else monitor.resume();
    }
    if (!navigator.onLine || document.hidden) return;
    ticker = setInterval(() => {
      for (const { row, monitor } of watched) row.tick(monitor.reading);
    }, 1000);
  }

  document.addEventListener('visibilitychange', follow);
  addEventListener('online', follow);
  addEventListener('offline', () => {
    follow();
    announce(strings.offline);
  });
  follow();
}
