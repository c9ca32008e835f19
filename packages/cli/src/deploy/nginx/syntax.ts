/** One parameter. nginx has no escape for `$`, so in a value that may hold variables it must be encoded first. */
export const quote = (text: string): string => `"${text.replace(/["\\]/g, '\\$&')}"`;

/** A URL in a value that may hold variables. */
export const literalUrl = (url: string): string => url.replaceAll('$', '%24');

export const block = (head: string, lines: readonly string[]): string[] => [
  `${head} {`,
  ...lines.map((line) => line && `  ${line}`),
  '}',
];

/** A `map` whose keys are all patterns. Those need no hash table, whose size only the main config could set. */
export const patternMap = (source: string, variable: string, rules: readonly string[][], fallback = ''): string[] =>
  block(`map ${quote(source)} ${variable}`, [
    ...rules.map((rule) => `${rule.map(quote).join(' ')};`),
    `default ${quote(fallback)};`,
  ]);
