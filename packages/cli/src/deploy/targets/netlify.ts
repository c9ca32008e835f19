import { join } from 'node:path';
import { encodePath, withinLimit } from '../fixed-redirects.ts';
import { notFoundFolders } from '../host.ts';
import { HostFolder } from '../host-folder.ts';
import { POLICY_LIMIT, type Target } from '../target.ts';
import { isLiteral, literalRedirects, ownLines, writeHeadersFile, writeLines } from './rule-files.ts';

/** Netlify states no limit, but advises against more. */
const MAX_REDIRECTS = 10_000;

export const netlify: Target = {
  nextStep: 'Publish each folder as one Netlify site.',
  writeHost(host, out) {
    const folder = new HostFolder(host, join(out, host.name));
    // `!` puts a rule before the file at its path. A rule matches with or without a closing slash.
    const redirects = literalRedirects(folder).map(({ from, to, status }) => `${from} ${to} ${status}!`);
    const notFound = notFoundFolders(host)
      .filter((path) => path && isLiteral(path))
      .map(encodePath)
      .map((path) => `${path}/* ${path}/404.html 404`);
    const own = ownLines(folder, '/_redirects');
    writeLines(folder, '/_redirects', [...own, ...withinLimit(folder, redirects, MAX_REDIRECTS), ...notFound]);
    writeHeadersFile(folder, POLICY_LIMIT);
    return folder.problems;
  },
};
