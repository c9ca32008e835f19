import { expect, onTestFinished, test, vi } from 'vitest';
import { formatDay } from './dates.ts';

test.each([
  { zone: 'America/Adak', locale: 'en', text: 'March 1, 2026' },
  { zone: 'Pacific/Kiritimati', locale: 'fr', text: '1 mars 2026' },
  { zone: 'America/Lima', locale: 'ja', text: '2026年3月1日' },
])('in $zone, the first of March is $text', ({ zone, locale, text }) => {
  vi.stubEnv('TZ', zone);
  onTestFinished(() => void vi.unstubAllEnvs());
  expect(formatDay('2026-03-01', locale)).toBe(text);
});
