import type { OldSite } from '../../site.ts';
import { entryOf } from '../../source/values.ts';
import { addString, asMessage, plainText } from '../shared.ts';
import type { Setup } from './setup.ts';

/** Explainer's key for each of the theme's, and the English text that stands in a file until it is translated. */
const THEME_KEYS: Record<string, [key: string, english: string]> = {
  'theme.NotFound.title': ['notFound.title', 'Page Not Found'],
  'theme.NotFound.p1': ['notFound.description', 'We could not find what you were looking for.'],
  'theme.common.skipToMainContent': ['nav.skip', 'Skip to main content'],
  'theme.common.editThisPage': ['page.edit', 'Edit this page'],
  'theme.docs.paginator.previous': ['page.previous', 'Previous'],
  'theme.docs.paginator.next': ['page.next', 'Next'],
  'theme.docs.breadcrumbs.navAriaLabel': ['docs.breadcrumbs', 'Breadcrumbs'],
  'theme.TOCCollapsible.toggleButtonLabel': ['page.outline', 'On this page'],
  'theme.CodeBlock.copied': ['code.copied', 'Copied'],
  'theme.CodeBlock.copyButtonAriaLabel': ['code.copy', 'Copy code to clipboard'],
  'theme.SearchBar.label': ['search.label', 'Search'],
  'theme.AnnouncementBar.closeButtonAriaLabel': ['nav.close', 'Close'],
  'theme.blog.archive.title': ['blog.archive', 'Archive'],
  'theme.blog.paginator.newerEntries': ['blog.newer', 'Newer entries'],
  'theme.blog.paginator.olderEntries': ['blog.older', 'Older entries'],
  'theme.tags.tagsPageTitle': ['blog.tags', 'Tags'],
  ...Object.fromEntries(
    ['note', 'tip', 'info', 'warning', 'caution', 'danger'].map((kind) => [
      `theme.admonition.${kind}`,
      [`admonition.${kind}`, kind],
    ]),
  ),
};

/** Placeholders stay, and all else is text. */
const toMessage = (text: string) =>
  text
    .split(/(\{\w+\})/)
    .map((part, index) =>
      index % 2 ? part : asMessage(part).replace(/'$/, (quote) => (/[{}<]$/.test(part) ? quote : "''")),
    )
    .join('')
    .replace(/''$/, "'");

export function readStrings(setup: Setup): NonNullable<OldSite['strings']> {
  const strings = new Map<string, Record<string, string>>();
  for (const { locale, folder } of setup.locales) {
    const lost: string[] = [];
    for (const [key, text] of setup.messagesOf(locale, 'code.json')) {
      const [own, english] = entryOf(THEME_KEYS, key) ?? [];
      if (!own && key.startsWith('theme.')) lost.push(key);
      else if (text.toLowerCase() !== english?.toLowerCase())
        addString(strings, locale, own ?? key, toMessage(text), key);
    }
    if (lost.length > 0)
      setup.source.note('string', `${folder}/code.json`, `${lost.length} strings of the old theme, such as ${lost[0]}`);
    for (const file of ['navbar', 'footer']) {
      for (const [key, text] of setup.messagesOf(locale, `docusaurus-theme-classic/${file}.json`)) {
        const label = /^(?:item\.label|link\.title|link\.item\.label)\.(.+)/s.exec(key)?.[1];
        const own = label ? `label.${label}` : entryOf({ title: 'site.title', copyright: 'site.copyright' }, key);
        if (own) addString(strings, locale, own, asMessage(plainText(text) ?? ''), label);
        else setup.source.note('string', `${folder}/docusaurus-theme-classic/${file}.json`, key);
      }
    }
  }
  return strings;
}
