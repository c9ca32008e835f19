import { keepInView } from '../keep-in-view.ts';

/** How far below the place where a link lands a heading counts as reached. */
const READING_MARGIN = 40;

/** Marks the outline's link to the section being read, and names that section where the outline is folded. */
export function followScroll(): void {
  const outline = document.querySelector('.outline');
  const list = outline?.querySelector('ul');
  const fold = outline?.querySelector('details');
  if (!outline || !list || !fold) return;
  const entries = [...list.querySelectorAll('a')].flatMap((link) => {
    const heading = document.getElementById(link.getAttribute('href')?.slice(1) ?? '');
    return heading ? [{ link, heading }] : [];
  });
  const topOf = ({ heading }: (typeof entries)[number]) => heading.getBoundingClientRect().top;

  const update = () => {
    const page = document.documentElement;
    const line = (Number.parseFloat(getComputedStyle(page).scrollPaddingTop) || 0) + READING_MARGIN;
    // A heading inside a closed block has no place on the page.
    const shown = entries.filter(({ heading }) => heading.checkVisibility?.() ?? true);
    // The last sections of a page may be too short ever to reach the line.
    const isAtEnd = scrollY > 0 && scrollY + innerHeight >= page.scrollHeight - 2;
    const targeted = shown.find((entry) => entry.heading.matches(':target, :has(:target)') && topOf(entry) >= 0);
    const reached = isAtEnd ? (targeted ?? shown.at(-1)) : shown.findLast((entry) => topOf(entry) < line);
    const current = (reached ?? shown[0])?.link;
    fold.querySelector('bdi')?.replaceChildren(reached?.link.textContent ?? '');
    if (!current || current.ariaCurrent) return;
    for (const { link } of entries) link.ariaCurrent = link === current ? 'true' : null;
    keepInView(list, current);
  };

  for (const type of ['scroll', 'hashchange']) addEventListener(type, update, { passive: true });
  update();

  addEventListener('click', ({ target }) => {
    if (!fold.contains(target as Node)) fold.open = false;
  });
  addEventListener('keydown', ({ key }) => {
    if (key !== 'Escape' || !fold.open) return;
    fold.open = false;
    fold.querySelector('summary')?.focus();
  });
}
