// Loaded when search is first opened.
import { formatMessage, type Message } from '@explainer/i18n/internal';
import { openIndex } from './search/pagefind.ts';
import { resultItem } from './search/result-item.ts';

const PAGE_SIZE = 12;

const dialog = document.querySelector('dialog.search') as HTMLDialogElement;
const input = dialog.querySelector('input') as HTMLInputElement;
const list = dialog.querySelector('[role=listbox]') as HTMLElement;
const status = dialog.querySelector('[role=status]') as HTMLElement;
const messages: Record<'loading' | 'results' | 'empty' | 'error', Message> = JSON.parse(dialog.dataset.messages ?? '');
const index = openIndex(dialog.dataset.index ?? '');

let waiting: Awaited<ReturnType<typeof index.search>> = [];
let selected = 0;
let latest = 0;
let isLoadingMore = false;

function select(position: number): void {
  const options = [...list.children];
  selected = (position + options.length) % options.length || 0;
  for (const [at, option] of options.entries()) option.ariaSelected = String(at === selected);
  options[selected]?.scrollIntoView({ block: 'nearest' });
  const id = options[selected]?.id;
  if (id) input.setAttribute('aria-activedescendant', id);
  else input.removeAttribute('aria-activedescendant');
}

/** Each result is a request of its own, so they are fetched as the list is scrolled. */
async function nextItems(first: number): Promise<HTMLElement[]> {
  const hits = await Promise.all(waiting.splice(0, PAGE_SIZE).map((load) => load()));
  return hits.map((hit, at) => resultItem(hit, `search-result-${first + at}`));
}

async function search(): Promise<void> {
  const query = input.value.trim();
  const run = ++latest;
  if (query && !list.firstChild) status.textContent = formatMessage(messages.loading);
  let items: HTMLElement[] = [];
  let text = '';
  try {
    const results = query ? await index.search(query) : [];
    if (run !== latest) return;
    text = query && formatMessage(results.length ? messages.results : messages.empty, { count: results.length, query });
    waiting = results;
    items = await nextItems(0);
  } catch {
    text = formatMessage(messages.error);
  }
  if (run !== latest) return;
  status.textContent = text;
  list.replaceChildren(...items);
  list.hidden = items.length === 0;
  input.ariaExpanded = String(items.length > 0);
  select(0);
}

list.addEventListener('scroll', async () => {
  if (isLoadingMore || list.scrollTop + list.clientHeight < list.scrollHeight - 200) return;
  const run = latest;
  isLoadingMore = true;
  const items = await nextItems(list.children.length).catch(() => []);
  isLoadingMore = false;
  if (run === latest) list.append(...items);
});

let searching = search();

/** Enter may come before the results of the last letters typed, and must not open an earlier one. */
async function openSelected(): Promise<void> {
  await searching;
  list.querySelector<HTMLElement>('[aria-selected=true]')?.click();
}

input.addEventListener('input', () => {
  searching = search();
});
input.addEventListener('keydown', (event) => {
  // These keys belong to the input method while it composes. Safari ends composition first, but sends code 229.
  if (event.isComposing || event.keyCode === 229) return;
  if (event.key === 'Enter') openSelected();
  else if (event.key === 'ArrowDown' || event.key === 'ArrowUp')
    select(selected + (event.key === 'ArrowDown' ? 1 : -1));
  else return;
  event.preventDefault();
});
dialog.addEventListener('click', ({ target }) => {
  if (target === dialog || (target as Element).closest('a')) dialog.close();
});
// The next opening keeps the results, and typing replaces the query.
dialog.addEventListener('close', () => input.setSelectionRange(0, input.value.length));
