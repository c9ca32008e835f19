/** `zh_cn` gives `zh-CN`, and `iw` gives `he`. Anything that is not a language tag gives nothing. */
export function canonicalTag(text: string | null | undefined): string | undefined {
  try {
    return text ? Intl.getCanonicalLocales(text.replaceAll('_', '-'))[0] : undefined;
  } catch {
    return undefined;
  }
}

/** Browsers that ask for Norwegian or Tagalog mean Bokmål and Filipino, and not every engine says so. */
const expand = (tag: string) => new Intl.Locale(tag.replace(/^no\b/, 'nb').replace(/^tl\b/, 'fil')).maximize();

/**
 * The available locales that a reader of `wanted` can read, best first: the same tag, the same region, a kindred
 * one, no region, the language's usual region, then any other. Another script counts only with `anyScript`.
 */
export function rankLocales(wanted: string | null | undefined, available: readonly string[], anyScript = false) {
  const wantedTag = canonicalTag(wanted);
  if (!wantedTag || /^und\b/.test(wantedTag)) return [];
  const { language, script, region } = expand(wantedTag);
  const usual = new Intl.Locale(language, { script }).maximize().region;
  const preferences = (tag: string, full: Intl.Locale) => [
    tag === wantedTag,
    full.region === region,
    // Outside the US, Spain and Brazil, the varieties of their languages are closer to each other.
    /^(en|es|pt)$/.test(language) && region !== usual && full.region !== usual,
    !new Intl.Locale(tag).region,
    full.region === usual,
    true,
  ];
  const ranks: string[][] = [];
  for (const locale of available) {
    const tag = canonicalTag(locale);
    const full = tag && expand(tag);
    if (!full || full.language !== language || !(anyScript || full.script === script)) continue;
    const rank = preferences(tag, full).indexOf(true);
    ranks[rank] = [...(ranks[rank] ?? []), locale];
  }
  return ranks.flat();
}

/** The best available locale for the first wanted language that has one, spelled as in `available`. */
export function matchLocale(
  wanted: readonly (string | null | undefined)[],
  available: readonly string[],
  anyScript = false,
): string | undefined {
  return wanted.flatMap((tag) => rankLocales(tag, available, anyScript))[0];
}
