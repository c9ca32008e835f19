const openMenus = () => document.querySelectorAll<HTMLDetailsElement>('details.menu[open], .locale-switcher[open]');

export function closeMenusOnLeaving(): void {
  for (const type of ['pointerdown', 'focusin']) {
    addEventListener(type, ({ target }) => {
      for (const menu of openMenus()) if (!menu.contains(target as Node)) menu.open = false;
    });
  }
  addEventListener('keydown', (event) => {
    for (const menu of event.key === 'Escape' ? openMenus() : []) {
      event.preventDefault();
      menu.open = false;
      menu.querySelector('summary')?.focus();
    }
  });
}
