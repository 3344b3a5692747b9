/** The search dialog: a combobox whose options are links. */
import { errorHits, loadErrors } from './search-errors.ts';
import { findHits, loadIndex, type Hit } from './search-index.ts';

const NO_INDEX = import.meta.env.DEV
  ? 'There is no search index under "npm run dev". Use "npm start" to search.'
  : 'The search index could not be loaded. Reload the page to try again.';

function optionFor(hit: Hit, index: number): HTMLAnchorElement {
  const option = document.createElement('a');
  const title = document.createElement('strong');
  const excerpt = document.createElement('span');
  title.textContent = hit.title;
  excerpt.innerHTML = hit.excerpt;
  option.append(title, excerpt);
  option.href = hit.url;
  option.id = `search-hit-${index}`;
  option.role = 'option';
  option.tabIndex = -1;
  return option;
}

function summary(query: string, shown: number, total: number): string {
  if (!query) return '';
  if (total === 0) return `Nothing matches “${query}”.`;
  if (shown < total) return `The best ${shown} of ${total} results`;
  return total === 1 ? '1 result' : `${total} results`;
}

/** `entered` is true if Enter has been pressed on the query already. */
export function startSearch(dialog: HTMLDialogElement, entered: boolean): void {
  const input = dialog.querySelector('input');
  const list = dialog.querySelector<HTMLElement>('[role=listbox]');
  const status = dialog.querySelector('[role=status]');
  if (!input || !list || !status) return;

  const index = loadIndex();
  const errors = loadErrors();
  let options: HTMLAnchorElement[] = [];
  let active = 0;

  const activate = (position: number): void => {
    active = (position + options.length) % options.length;
    options.forEach((option, at) => {
      option.ariaSelected = String(at === active);
    });
    const option = options[active];
    if (option) input.setAttribute('aria-activedescendant', option.id);
    else input.removeAttribute('aria-activedescendant');
    option?.scrollIntoView({ block: 'nearest' });
  };

  const update = async (): Promise<void> => {
    const query = input.value.trim();
    try {
      const { hits, total } = await findHits(await index, query);
      const known = errorHits(await errors, query);
      // An answer to an earlier query can arrive after a later one's.
      if (query !== input.value.trim()) return;
      options = [...known, ...hits].map(optionFor);
      status.textContent = summary(query, options.length, known.length + total);
    } catch {
      options = [];
      status.textContent = NO_INDEX;
    }
    list.replaceChildren(...options);
    list.hidden = options.length === 0;
    input.ariaExpanded = String(options.length > 0);
    activate(0);
  };

  let latest = update();
  const choose = async (): Promise<void> => {
    await latest;
    if (dialog.open) options[active]?.click();
  };

  if (entered) void choose();
  input.addEventListener('input', () => {
    latest = update();
  });
  input.addEventListener('keydown', (event) => {
    if (event.isComposing) return;
    if (event.key === 'ArrowDown') activate(active + 1);
    else if (event.key === 'ArrowUp') activate(active - 1);
    else if (event.key === 'Enter') void choose();
    else return;
    event.preventDefault();
  });
  // A hit on the open page only scrolls, which would leave the dialog up.
  list.addEventListener('click', () => {
    dialog.close();
  });
}
