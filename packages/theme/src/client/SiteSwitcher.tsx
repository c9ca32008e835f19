import { LocaleSwitcher, type LocaleSwitcherProps } from '@explainer/locale-switcher';
import { reloadIn } from './in-place.ts';

/** The switcher as an island. A swapped page has changed its language since it was built, and `<html>` says to which. */
export default function SiteSwitcher(props: LocaleSwitcherProps) {
  const currentLocale = typeof document === 'undefined' ? props.currentLocale : document.documentElement.lang;
  return <LocaleSwitcher {...props} currentLocale={currentLocale} onLocaleChange={reloadIn} />;
}
