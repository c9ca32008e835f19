import type { ThemeConfig } from '@explainer/config';
import { expect, test } from 'vitest';
import { withFooterLink } from './footer-link.ts';

const docs = { label: 'Docs', href: 'docs:/' };
const status = { label: 'Status', href: 'website:/status' };
const own = { ...status, label: 'Is it down?' };

test.each([
  { links: undefined, after: [docs, status] },
  { links: [{ label: 'More', items: [docs] }], after: [{ label: 'More', items: [docs, status] }] },
  { links: [{ label: 'More', items: [own] }], after: [{ label: 'More', items: [own] }] },
])('a footer with $links gets the link once', ({ links, after }) => {
  const theme: ThemeConfig = { title: 'Acme', navbar: [docs], footer: { links }, social: [] };
  expect(withFooterLink(theme, 'Status').footer.links).toEqual(after);
});
