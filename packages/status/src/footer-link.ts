import type { ThemeConfig } from '@explainer/config';

const HREF = 'website:/status';

/** Adds the link to the footer's last group, or after its last link, unless the footer has it already. */
export function withFooterLink(theme: ThemeConfig, label: string): ThemeConfig {
  const links = theme.footer.links ?? theme.navbar;
  if (links.flatMap((item) => ('items' in item ? item.items : item)).some(({ href }) => href === HREF)) return theme;
  const link = { label, href: HREF };
  const last = links.at(-1);
  const added = last && 'items' in last ? links.with(-1, { ...last, items: [...last.items, link] }) : [...links, link];
  return { ...theme, footer: { ...theme.footer, links: added } };
}
