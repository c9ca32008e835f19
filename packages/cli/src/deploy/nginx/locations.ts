import { type Host, type HostRedirect, headerRules, notFoundFolders, redirectsOf } from '../host.ts';
import { localeVariable } from './language.ts';
import { block, literalUrl, quote } from './syntax.ts';

/** Older versions of nginx keep the length of a location in one byte. */
const MAX_PATH_BYTES = 255;
/** nginx refuses a parameter that fills its 4 kB buffer. */
const MAX_PARAMETER = 4000;

const FILES = 'try_files $uri $uri/index.html $uri.html =404;';

/**
 * A location that adds a header loses all those of its server. So the server adds these from variables, which
 * locations set. An empty header is not sent.
 */
export const VARYING_HEADERS = [
  { name: 'Cache-Control', variable: '$explainer_cache', usual: 'no-cache' },
  { name: 'Access-Control-Allow-Origin', variable: '$explainer_cors', usual: '' },
  { name: 'Vary', variable: '$explainer_vary', usual: '' },
];

const setHeaders = (headers: Record<string, string>) =>
  VARYING_HEADERS.flatMap(({ name, variable }) => (headers[name] ? `set ${variable} ${quote(headers[name])};` : []));

function redirectAction({ kind, targets, app }: HostRedirect): string {
  const entries = Object.entries(targets);
  const [[, first = ''] = []] = entries;
  if (entries.length === 1)
    return `return ${kind === 'moved' ? 301 : 302} ${quote(`${literalUrl(first)}$explainer_query`)};`;
  const offer = [localeVariable(app.locales), ...entries.map(([tag, target]) => `${tag}=${literalUrl(target)}`)];
  return `set $explainer_offer ${quote(offer.join(' '))}; try_files /dev/null @detect;`;
}

/** A redirect that nginx cannot hold is left to its page. */
function redirectLocations(host: Host, taken: readonly string[]): string[] {
  return redirectsOf(host).flatMap((redirect) => {
    const { path } = redirect;
    const action = redirectAction(redirect);
    const fits = Buffer.byteLength(path) <= MAX_PATH_BYTES && action.length <= MAX_PARAMETER;
    return fits && !/\p{Cc}/u.test(path) && !taken.includes(path) ? `location = ${quote(path)} { ${action} }` : [];
  });
}

export function locationsOf(host: Host): string[] {
  const rules = headerRules(host);
  return [
    ...notFoundFolders(host)
      .filter((folder) => !folder.includes('$'))
      .map((folder) => `location ${quote(`${folder}/`)} { error_page 404 ${quote(`${folder}/404.html`)}; ${FILES} }`),
    ...rules.map(
      ({ path, headers }) =>
        `location ${path.endsWith('/') ? '^~' : '='} ${quote(path)} { ${setHeaders(headers).join(' ')} ${FILES} }`,
    ),
    // nginx's own list of types lacks these. A page's path may end like them too.
    `location ~ \\.(?:md|mjs)$ { types { text/markdown md; text/javascript mjs; text/html html; } ${FILES} }`,
    '',
    ...block('location @detect', [
      ...setHeaders({ Vary: 'Cookie, Accept-Language' }),
      'if ($explainer_target) { return 302 $explainer_target$explainer_query; }',
      FILES,
    ]),
    ...redirectLocations(
      host,
      rules.map(({ path }) => path),
    ),
  ];
}
