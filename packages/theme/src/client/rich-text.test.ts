import { expect, test } from 'vitest';
import { splitRichText } from './rich-text.ts';

test('emphasis and named links are split out, one inside another too', () => {
  expect(splitRichText('See <guide>the <em>guide</em></guide>.', ['guide'])).toEqual([
    'See ',
    { tag: 'guide', pieces: ['the ', { tag: 'em', pieces: ['guide'] }] },
    '.',
  ]);
});

test.each(['<script>a</script>', '<a href="/x">a</a>', '<em class="x">a</em>', '<em>open', '1 < 2 > 0 $1'])(
  '%s stays text',
  (message) => expect(splitRichText(message, ['guide'])).toEqual([message]),
);
