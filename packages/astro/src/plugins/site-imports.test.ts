import { resolveModulePath } from 'exsolve';
import { expect, test } from 'vitest';

/** The starter takes its packages from this repository's root too. */
const PLUGIN = new URL('../../../../plugins/team.ts', import.meta.url);

test.each(['@explainer/config', '@explainer/i18n', '@explainer/logger', '@explainer/theme/react'])(
  'a site’s own plugin can import %s',
  (name) => {
    expect(resolveModulePath(name, { from: PLUGIN, try: true })).toContain(`/packages/${name.split('/')[1]}/`);
  },
);
