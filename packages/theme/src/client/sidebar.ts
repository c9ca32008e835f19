// Inlined after the sidebar, so that it is as the reader left it before it is painted.
import { recall, remember } from './storage.ts';

const sidebar = document.getElementById('drawer') as HTMLElement;
const key = `sidebar:${document.currentScript?.dataset.key}`;
const groups = sidebar.querySelectorAll<HTMLDetailsElement>('details[data-id]');
const current = sidebar.querySelector<HTMLElement>('[aria-current=page]');
const { top = 0, open = {} } = recall<{ top: number; open: Record<string, boolean> }>('sessionStorage', key) ?? {};

for (const group of groups) group.open = group.contains(current) || (open[group.dataset.id ?? ''] ?? group.open);
sidebar.scrollTop = top;
const offset = (current?.offsetTop ?? top) - top;
if (offset < 0 || offset > sidebar.clientHeight) sidebar.scrollTop = top + offset - sidebar.clientHeight / 2;

addEventListener('pagehide', () => {
  for (const group of groups) open[group.dataset.id ?? ''] = group.open;
  remember('sessionStorage', key, { top: sidebar.scrollTop, open });
});
