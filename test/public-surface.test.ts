import { describe, expect, test } from 'vitest';
import RECORDED from './public-surface.json' with { type: 'json' };
import { SURFACE } from './surface.ts';

describe.each(Object.keys(SURFACE))('%s', (kind) => {
  test('keeps every name that a release had', () => {
    expect(RECORDED[kind].filter((name) => !SURFACE[kind].includes(name))).toEqual([]);
  });

  test('has no name that public-surface.json lacks', () => {
    expect(SURFACE[kind].filter((name) => !RECORDED[kind].includes(name))).toEqual([]);
  });
});
