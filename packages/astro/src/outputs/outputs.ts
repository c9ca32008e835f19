import type { Site } from '../site.ts';
import { translateModeOutputs } from '../translators/translate-mode.ts';
import { assetOutputs, sharedPublicOutputs } from './assets.ts';
import { diagramOutputs } from './diagrams.ts';
import { blogOutputs } from './feeds.ts';
import { hostingOutput } from './hosting.ts';
import { llmsOutputs } from './llms.ts';
import type { Output } from './output.ts';
import { redirectOutputs } from './redirects.ts';
import { siteFileOutputs } from './site-files.ts';
import { sitemapOutputs } from './sitemap.ts';

/** Every file of an app but its pages and its search index. Of two with one path, the first counts. */
export function listOutputs(site: Site): Output[] {
  const { content, scripts } = site;
  return [
    ...sharedPublicOutputs(content),
    ...[...site.added.files].map(([path, file]) => ({ path, content: () => Buffer.from(file.content) })),
    ...Object.values(scripts).map(({ path, code }) => ({ path, content: () => code })),
    ...translateModeOutputs(site),
    ...assetOutputs(content),
    ...diagramOutputs(content),
    ...siteFileOutputs(content),
    hostingOutput(content, site.added.policy),
    ...sitemapOutputs(content),
    ...llmsOutputs(content),
    ...blogOutputs(content),
    ...redirectOutputs(content, scripts.redirect.code),
  ];
}
