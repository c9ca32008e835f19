import { formatMoment } from './formats.ts';
import { startLiveChecks } from './live.ts';

for (const time of document.querySelectorAll<HTMLTimeElement>('time[data-moment]'))
  time.textContent = formatMoment(Date.parse(time.dateTime), document.documentElement.lang);

const region = document.querySelector<HTMLElement>('[data-live-checks]');
if (region) startLiveChecks(region);
