import type { Reader, Section } from '../site.ts';
import { readLocaleLayout } from '../source/locales.ts';
import { readPages } from '../source/page-file.ts';
import { asText } from '../source/values.ts';

/** A folder of Markdown, with or without a folder for each locale. It had no URLs to keep. */
export const markdown: Reader = {
  name: 'Markdown',
  signs: '.md or .mdx files',
  recognize: () => 0,
  read(source, folder, { locale }) {
    const { roots, defaultLocale, nameOf } = readLocaleLayout(source, folder, { folders: [], preferred: locale });
    const pages = readPages(source, roots);
    const keys = new Set(pages.map(({ key }) => key));
    for (const page of pages) {
      const index = page.key.replace(/(^|\/)readme$/i, '$1index');
      page.path = keys.has(index) ? page.key : index;
      page.slug =
        asText(page.front.data.slug) ?? page.path.replace(/(^|\/)index$/, '').replace(/(?<=^|\/)\d+[-_](?=\D)/g, '');
    }
    const section: Section = { app: 'docs', roots, pages, base: (own) => `/${nameOf(own)}` };
    return {
      folder,
      defaultLocale,
      dialect: { markdown: 'md', components: {}, hasEmoji: true },
      sections: [section],
      config: { i18n: { defaultLocale } },
    };
  },
};
