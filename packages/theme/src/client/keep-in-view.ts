/** Scrolls a list, and never the page, so that an item out of its view is in the middle. */
export function keepInView(list: HTMLElement, item: Element | null): void {
  if (!item) return;
  const { top, height } = item.getBoundingClientRect();
  const offset = top - list.getBoundingClientRect().top;
  if (offset < 0 || offset + height > list.clientHeight) list.scrollTop += offset - list.clientHeight / 2;
}
