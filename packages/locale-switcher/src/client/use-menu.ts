import { useEffect, useRef } from 'react';

function nextIndex(key: string, current: number, count: number): number | undefined {
  const moves: Record<string, number> = {
    ArrowDown: (current + 1) % count,
    ArrowUp: (Math.max(current, 0) - 1 + count) % count,
    Home: 0,
    End: count - 1,
  };
  return moves[key];
}

/** Gives a `<details>` of links what a menu needs: arrow keys, Escape, and closing when the visitor leaves it. */
export function useMenu() {
  const ref = useRef<HTMLDetailsElement>(null);

  useEffect(() => {
    const menu = ref.current;
    if (!menu) return;

    const onKeyDown = (event: KeyboardEvent) => {
      if (event.key === 'Escape' && menu.open) {
        event.preventDefault();
        menu.open = false;
        menu.querySelector('summary')?.focus();
      }
      const links = [...menu.querySelectorAll('a')];
      const next = nextIndex(event.key, links.indexOf(event.target as HTMLAnchorElement), links.length);
      if (next === undefined) return;
      event.preventDefault();
      menu.open = true;
      links[next]?.focus();
    };
    const closeIfOutside = (event: Event) => {
      if (!menu.contains(event.target as Node)) menu.open = false;
    };

    const listeners = new AbortController();
    const { signal } = listeners;
    menu.addEventListener('keydown', onKeyDown, { signal });
    document.addEventListener('pointerdown', closeIfOutside, { signal });
    document.addEventListener('focusin', closeIfOutside, { signal });
    return () => listeners.abort();
  }, []);

  return ref;
}
