const EMPHASIS = ['em', 'strong', 'code'];

export type RichPiece = string | { tag: string; text: string };

/** Splits `Read <em>this</em>` at pairs of emphasis tags and of the tags in `names`. All else is text. */
export function splitRichText(message: string, names: readonly string[]): RichPiece[] {
  const tags = [...EMPHASIS, ...names].filter((name) => /^[\w-]+$/.test(name)).join('|');
  const pieces = message.split(new RegExp(`<(${tags})>(.*?)</\\1>`, 's'));
  return pieces.flatMap((piece, index): RichPiece[] => {
    if (index % 3 === 1) return [{ tag: piece, text: pieces[index + 1] ?? '' }];
    return index % 3 === 0 && piece ? [piece] : [];
  });
}
