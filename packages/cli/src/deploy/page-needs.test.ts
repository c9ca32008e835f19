import { expect, test } from 'vitest';
import { needsOf } from './page-needs.ts';

/** The hash of `CODE`. */
const HELLO = "'sha256-qznLcsROx4GACP2dm0UCKCzCG+HiZ1guq6ZZDob/Tng='";
const CODE = "alert('Hello, world.');";

const hashesOf = (html: string) => needsOf(html).sources['script-src'] ?? [];

test.each([
  `<script>${CODE}</script>`,
  `<SCRIPT type="module">${CODE}</SCRIPT>`,
  `<script type="text/javascript" data-title="a > b </script>">${CODE}</script>`,
])('the script of %s is allowed by its hash', (html) => expect(hashesOf(html)).toEqual([HELLO]));

test.each([
  '<script type="application/ld+json">{}</script>',
  '<script src="/a.js">ignored()</script>',
  '<!-- <script>a()</script> -->',
  '<pre>&lt;script&gt;a()&lt;/script&gt;</pre>',
  '<p title="<script>a()</script>">',
  '<textarea><script>a()</script></textarea>',
])('%s runs nothing inline, and gets no hash', (html) => expect(hashesOf(html)).toEqual([]));

test('a script is hashed as the browser reads it: with plain line ends, and its entities left alone', () => {
  expect(hashesOf('<script>a\r\nb</script>')).toEqual(hashesOf('<script>a\nb</script>'));
  expect(hashesOf('<script>"&amp;"</script>')).not.toEqual(hashesOf('<script>"&"</script>'));
});

test('the origins of scripts, styles and frames are allowed, and those of links are not', () => {
  const html = `<script src="https://stats.example/a.js?b"></script><link rel="stylesheet" href="//fonts.example/a">
    <iframe src="https://video.example:8443/1"></iframe><iframe src="/own"></iframe><a href="https://other.example">
    <link rel="canonical" href="https://acme.example"><iframe src="https://a;script-src'/"></iframe>`;
  expect(needsOf(html).sources).toEqual({
    'script-src': ['https://stats.example'],
    'connect-src': ['https://stats.example'],
    'style-src': ['fonts.example'],
    'frame-src': ['https://video.example:8443'],
  });
});

test('attributes that hold code are found', () => {
  expect(needsOf('<p onclick="a()" once><a href=" JavaScript:b()"><details open>').handlers).toEqual([
    'onclick',
    'href',
  ]);
});

test.each([
  ['<!doctype html><html lang="ar"><head><meta charset="utf-8">', '<title>a</title><script>a()</script>'],
  ['<!doctype html><head>', '<script>a()</script><meta charset="utf-8">'],
  ['<!DOCTYPE html>', '<p>Text'],
  ['', '<p>Text'],
])('a <meta> goes after "%s"', (before, after) => expect(needsOf(before + after).metaOffset).toBe(before.length));
