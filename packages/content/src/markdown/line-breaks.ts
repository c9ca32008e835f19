const UNSPACED = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\u3001-\u303f\u30fb\u30fc\uff01-\uff65]/u;
const FULL_WIDTH_SIGN = /[\u3001-\u303f\uff01-\uff0f\uff1a-\uff1f]/;

/**
 * Chinese and Japanese have no spaces between words, so a line break in their source must not become one.
 * `before` and `after` give the text around this text, for a break that sits beside emphasis or a link.
 */
export function joinUnspacedLines(text: string, before: () => string, after: () => string): string {
  if (!text.includes('\n')) return text;
  return text.replace(/\n[ \t]*/g, (lineBreak, at: number) => {
    const left = [...(text.slice(Math.max(at - 2, 0), at) || before().slice(-2))].at(-1) ?? '';
    if (!UNSPACED.test(left)) return lineBreak;
    const end = at + lineBreak.length;
    const right = [...(text.slice(end, end + 2) || after().slice(0, 2))][0] ?? '';
    return UNSPACED.test(right) || (right && FULL_WIDTH_SIGN.test(left)) ? '' : lineBreak;
  });
}
