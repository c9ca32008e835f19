/** How far below the top of the window a heading counts as reached. */
const READING_LINE = 120;

/** Marks the outline's link to the section being read. */
export function followScroll(): void {
  const entries = [...document.querySelectorAll<HTMLAnchorElement>('.outline a')].flatMap((link) => {
    const heading = document.getElementById(link.getAttribute('href')?.slice(1) ?? '');
    return heading ? [{ link, heading }] : [];
  });

  function update(): void {
    // The last sections of a page may be too short ever to reach the line.
    const isAtEnd = scrollY > 0 && scrollY + innerHeight >= document.documentElement.scrollHeight - 2;
    const isInView = ({ heading }: (typeof entries)[number]) => heading.getBoundingClientRect().top >= 0;
    const targeted = entries.find((entry) => entry.heading.matches(':target, :has(:target)') && isInView(entry));
    const reached = entries.findLast(({ heading }) => heading.getBoundingClientRect().top < READING_LINE);
    const current = isAtEnd ? (targeted ?? entries.at(-1)) : (reached ?? entries[0]);
    for (const { link, heading } of entries) link.ariaCurrent = heading === current?.heading ? 'true' : null;
  }

  if (entries.length === 0) return;
  for (const type of ['scroll', 'hashchange']) addEventListener(type, update, { passive: true });
  update();
}
