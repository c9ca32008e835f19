// `_headers` and `_redirects`, which Netlify and Cloudflare both read.
import { encodePath, type FixedRedirect, fixedRedirects } from '../fixed-redirects.ts';
import { securityHeaders } from '../headers.ts';
import { headerRules } from '../host.ts';
import type { HostFolder } from '../host-folder.ts';

/** `*` is a wildcard and `:name` a placeholder, and neither can be escaped. */
export const isLiteral = (path: string): boolean => !/[*:]/.test(path);

export const literalRedirects = (folder: HostFolder): FixedRedirect[] =>
  fixedRedirects(folder).filter(({ from }) => isLiteral(from));

/** The lines of the site's own file, from `public/`. */
export const ownLines = (folder: HostFolder, file: string): string[] =>
  folder.has(file) ? folder.read(file).trim().split(/\r?\n/) : [];

export const writeLines = (folder: HostFolder, file: string, lines: readonly string[]): void =>
  folder.write(file, `${lines.join('\n')}\n`);

export function writeHeadersFile(folder: HostFolder, policyLimit: number): void {
  const { host } = folder;
  const rules = [
    { path: '/', headers: securityHeaders(host.url, folder.securePages(policyLimit)) },
    ...headerRules(host),
  ];
  const lines = rules
    .filter(({ path }) => isLiteral(path))
    .flatMap(({ path, headers }) => [
      encodePath(path).replace(/\/$/, '/*'),
      ...Object.entries(headers).map(([name, value]) => `  ${name}: ${value}`),
    ]);
  // The site's own rules come last, where they can take a header away.
  writeLines(folder, '/_headers', [...lines, ...ownLines(folder, '/_headers')]);
}
