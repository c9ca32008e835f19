const EMPHASIS = ['em', 'strong', 'code'];

export type RichPiece = string | { tag: string; pieces: RichPiece[] };

/** Splits `Read <em>this</em>` at pairs of emphasis tags and of the tags in `names`, which may nest. All else is text. */
export function splitRichText(message: string, names: readonly string[]): RichPiece[] {
  const tags = [...EMPHASIS, ...names].filter((name) => /^[\w-]+$/.test(name)).join('|');
  const parts = message.split(new RegExp(`<(${tags})>(.*?)</\\1>`, 's'));
  return parts.flatMap((part, index): RichPiece[] => {
    if (index % 3 === 1) return [{ tag: part, pieces: splitRichText(parts[index + 1] ?? '', names) }];
    return index % 3 === 0 && part ? [part] : [];
  });
}
