import { type MessageValues, type UiKey, useTranslations } from '@explainer/i18n';
import { type AnchorHTMLAttributes, createElement, type ReactNode } from 'react';
import { type RichPiece, splitRichText } from '../rich-text.ts';
import { currentPage, serverPage, useIsBrowser, useLocale, useSiteConfig } from './page.ts';

/** Shows its children in the browser only. Given as a function, they are not even evaluated on the server. */
export function BrowserOnly({ children, fallback }: { children: ReactNode | (() => ReactNode); fallback?: ReactNode }) {
  if (!useIsBrowser()) return fallback;
  return typeof children === 'function' ? children() : children;
}

const toNode = (piece: RichPiece, key: number): ReactNode =>
  typeof piece === 'string' ? piece : createElement(piece.tag, { key }, piece.pieces.map(toNode));

interface TranslateProps {
  id: UiKey;
  values?: MessageValues;
  /** `write-translations` copies these two to the string files. What is shown comes from there. */
  description?: string;
  children?: string;
}

/** A string of the dictionary. `<em>`, `<strong>` and `<code>` are its only markup. */
export function Translate({ id, values }: TranslateProps) {
  return splitRichText(useTranslations(useLocale().tag)(id, values), []).map(toNode);
}

/** Without the site's routes, a browser can only put the locale before a path, or name it to another app. */
function useBrowserHref(href: string): string {
  const { tag } = useLocale();
  const { urls } = useSiteConfig();
  const { app, localeRoot } = currentPage();
  const [, named = app, path] = /^(?:(website|docs|blog):)?(\/(?!\/).*)$/.exec(href) ?? [];
  if (!path) return href;
  if (named === app && localeRoot !== undefined) return localeRoot + path;
  const url = new URL(urls[named as keyof typeof urls] + path);
  url.searchParams.set('lang', tag);
  return url.href;
}

/** A link that keeps the reader's language: to `/guides/install`, `docs:/guides/install` or a full address. */
export function Link({ href, ...attributes }: AnchorHTMLAttributes<HTMLAnchorElement> & { href: string }) {
  const guessed = useBrowserHref(href);
  const known = serverPage()?.link(href);
  // Hydration keeps the server's address, which knows of translated slugs and missing pages.
  return <a href={known?.href ?? guessed} hrefLang={known?.hreflang} {...attributes} suppressHydrationWarning />;
}
