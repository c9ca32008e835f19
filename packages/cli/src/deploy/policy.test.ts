import { expect, test } from 'vitest';
import { checkSources, policyWith, printPolicy } from './policy.ts';

test('a site that adds nothing gets a policy with no inline script and no eval', () => {
  expect(printPolicy(policyWith([]))).toBe(
    "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; style-src 'self' 'unsafe-inline'; " +
      "img-src 'self' data: blob: https:; font-src 'self' data: https:; media-src 'self' https:; " +
      "base-uri 'self'; frame-ancestors 'self'",
  );
});

test('added sources are listed once, and a new directive still allows the site itself', () => {
  const api = { 'connect-src': ['https://api.example'] };
  expect(policyWith([api, api, { 'upgrade-insecure-requests': [], 'frame-ancestors': ["'none'"] }])).toMatchObject({
    'connect-src': ["'self'", 'https://api.example'],
    'upgrade-insecure-requests': [],
    'frame-ancestors': ["'none'"],
  });
});

test('what a <meta> cannot hold is left for a header', () => {
  const policy = policyWith([{ 'report-uri': ['/reports'] }]);
  expect(printPolicy(policy, 'meta')).not.toMatch(/frame-ancestors|report-uri/);
  expect(printPolicy(policy, 'rest')).toBe("frame-ancestors 'self'; report-uri /reports");
});

test.each(["a.example; script-src 'unsafe-inline'", 'a\nSet-Cookie: b', 'a,b', 'a"', '$host', 'é.example', ''])(
  'the source %j is refused',
  (source) => expect(() => checkSources({ 'connect-src': [source] })).toThrow('is not one source'),
);

test('a directive that is not a name is refused', () => {
  expect(() => checkSources({ 'a; b': [] })).toThrow('"a; b", which is not a directive');
});
