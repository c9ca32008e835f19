import { join } from 'node:path';
import { withinLimit } from '../fixed-redirects.ts';
import { HostFolder } from '../host-folder.ts';
import type { Target } from '../target.ts';
import { isLiteral, literalRedirects, ownLines, writeHeadersFile, writeLines } from './rule-files.ts';

const MAX_STATIC_REDIRECTS = 2000;
const MAX_REDIRECT_LINE = 1000;
const MAX_HEADER_LINE = 2000;

const sourceOf = (line: string) => line.trim().split(/\s/)[0] ?? '';

/** Cloudflare finds the nearest `404.html` by itself. */
export const cloudflare: Target = {
  nextStep: 'Publish each folder as one Cloudflare Pages project.',
  writeHost(host, out) {
    const folder = new HostFolder(host, join(out, host.name));
    const own = ownLines(folder, '/_redirects');
    const taken = new Set(own.map(sourceOf));
    // A rule matches one spelling of its path.
    const redirects = literalRedirects(folder)
      .flatMap(({ from, to, status }) =>
        (/(\.html|\/)$/.test(from) ? [from] : [from, `${from}/`]).map((path) => `${path} ${to} ${status}`),
      )
      .filter((line) => line.length <= MAX_REDIRECT_LINE && !taken.has(sourceOf(line)));
    const ownStatic = [...taken].filter((source) => source.startsWith('/') && isLiteral(source));
    const room = Math.max(0, MAX_STATIC_REDIRECTS - ownStatic.length);
    // Static rules must come before any with a wildcard, which the site's own may have.
    writeLines(folder, '/_redirects', [...withinLimit(folder, redirects, room), ...own]);
    writeHeadersFile(folder, MAX_HEADER_LINE - '  Content-Security-Policy: '.length);
    return folder.problems;
  },
};
