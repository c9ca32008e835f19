import { expect, test } from 'vitest';
import { withoutIslandElement } from './islands.ts';

const OTHER = '<script>other()</script>';
const DEFINITION = '<script>customElements.define("astro-island", Island)</script>';
const island = (client: string, value = 'true') =>
  `<astro-island client="${client}" opts="{&quot;value&quot;:${value}}"></astro-island>`;

test('the island element is left out when every island waits for intent', () => {
  expect(withoutIslandElement(OTHER + DEFINITION + island('intent'))).toBe(OTHER + island('intent'));
});

test.each([island('load'), island('intent', '&quot;q&quot;')])('it stays beside %s', (eager) => {
  expect(withoutIslandElement(DEFINITION + island('intent') + eager)).toBeUndefined();
});
