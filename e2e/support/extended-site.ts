import { filesInManual } from './manual.ts';
import type { Files, TestSite } from './site.ts';

const PAGES = 'apps/website/src/content/pages';

const PLUGIN = `import { writeFileSync } from 'node:fs';
export default async (context, { greeting }) => ({
  name: 'kit',
  contentLoaded({ locale, actions }) {
    const address = actions.createData('numbers', [1, 2, 3]);
    actions.setGlobalData({ greeting: greeting + ' ' + locale });
    actions.addFile({ path: 'kit.json', content: JSON.stringify({ locale }) });
    actions.addRoute({ path: '/helpers', component: '@site/plugins/kit/Helpers.tsx', props: { address } });
    actions.addRoute({ path: '/framed', component: '@theme/Framed', props: { text: '</script> & $&' } });
  },
  getThemePath: () => './theme',
  getClientModules: () => ['./track.ts'],
  injectHtmlTags: ({ locale }) => ({ headTags: { tag: 'meta', attrs: { name: 'kit', content: locale } } }),
  configureVite: () => ({ define: { KIT_VERSION: '"1.2"' } }),
  postBuild: ({ outDir, routes }) => writeFileSync(outDir + '/routes.txt', routes.map(({ path }) => path).join('\\n')),
  commands: {
    greet: {
      description: 'Say hello',
      args: { name: { type: 'positional' } },
      run: ({ name }) => console.log(greeting, name, context.locales.length),
    },
  },
});`;

const HELPERS = `import { useEffect, useState } from 'react';
import * as site from '@explainer/theme/react';
export default function Helpers({ address }) {
  const [numbers, setNumbers] = useState([]);
  useEffect(() => void fetch(address).then((response) => response.json()).then(setNumbers), []);
  return (
    <ul>
      <li>{[site.useSiteConfig().title, site.useLocale().tag, site.useRoute().path].join(' ')}</li>
      <li>{site.useGlobalData('kit').greeting}</li>
      <li><site.Translate id="team.title" /></li>
      <li><site.Link href="/team">Team</site.Link></li>
      <li><site.BrowserOnly fallback="No window">{() => window.location.pathname}</site.BrowserOnly></li>
      <li>{site.useIsBrowser() ? 'DOM ' + site.ExecutionEnvironment.canUseDOM : 'Server'}</li>
      <li>Data {numbers.join('')}</li>
    </ul>
  );
}`;

const TRACK = `const name = (url) => (url ? url.pathname + url.hash : 'none');
const note = (line) => sessionStorage.setItem('seen', (sessionStorage.getItem('seen') ?? '') + line + '\\n');
export function onRouteUpdate({ location, previousLocation }) {
  note('start ' + name(previousLocation) + ' ' + name(location));
  return () => note('clean up');
}
export const onRouteDidUpdate = ({ location, previousLocation }) => note('shown ' + name(previousLocation) + ' ' + name(location));`;

const { 'explainer.config.ts': manualConfig = '', ...example } = filesInManual('extending/plugins');

/** A website with the manual's example plugin, and a second one that uses the rest of the API. */
export const EXTENDED_FILES: Files = {
  ...example,
  ...filesInManual('extending/in-the-browser'),
  'manual.config.ts': manualConfig,
  [`${PAGES}/en/about.md`]: '# About\n\n[Teams](/team) [Down](#end)\n\n## End',
  'custom.css': ':root { --accent: rgb(0 120 0); }\nh1 { font-size: 11px; }',
  'plugins/kit/index.js': PLUGIN,
  'plugins/kit/Helpers.tsx': HELPERS,
  'plugins/kit/track.ts': TRACK,
  'plugins/kit/theme/Framed.astro': `---
import Layout from '@theme/Layout';
---
<Layout><p class="own">{Astro.props.text} {KIT_VERSION} {Astro.locals.explainer.globalData.kit.greeting}</p></Layout>
<style>.own { color: rgb(1 2 3); }</style>`,
  'theme/Framed.astro': "---\nimport Original from '@theme-original/Framed';\n---\n<Original {...Astro.props} />",
};

/** Adds to the manual's own config. */
export function configureExtended(site: TestSite): void {
  site.write({
    'explainer.config.ts': `import manual from './manual.config.ts';
export default {
  title: 'Acme',
  urls: ${JSON.stringify(site.urls)},
  plugins: [...manual.plugins, ['./plugins/kit', { greeting: 'Hello' }]],
  clientModules: ['./custom.css'],
};`,
  });
}
