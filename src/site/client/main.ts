/** The one script of every page. Anything large is imported when asked for. */
import '../progress/client/index.ts';
import { copyFrom } from './copy.ts';
import { showTheme, toggleTheme } from './theme.ts';

const dialog = document.querySelector<HTMLDialogElement>('dialog.search');
let search: Promise<void> | undefined;

/** An Enter that comes before the code is kept for it, until another key. */
async function loadSearch(box: HTMLDialogElement): Promise<void> {
  let entered = false;
  const note = (event: KeyboardEvent): void => {
    entered = event.key === 'Enter' && !event.isComposing;
  };
  box.addEventListener('keydown', note);
  const { startSearch } = await import('./search.ts');
  box.removeEventListener('keydown', note);
  startSearch(box, entered);
}

function openSearch(): void {
  if (!dialog || dialog.open) return;
  // Opened before its code arrives, so that no keystroke is lost.
  dialog.showModal();
  dialog.querySelector('input')?.select();
  search ??= loadSearch(dialog);
}

document.addEventListener('click', ({ target }) => {
  const button = target instanceof Element ? target.closest('button') : null;
  if (button?.matches('[data-copy]')) void copyFrom(button);
  if (button?.matches('[data-theme-toggle]')) toggleTheme();
  if (button?.matches('[data-search]')) openSearch();
  if (target === dialog || button?.matches('[data-close]')) dialog?.close();
});

document.addEventListener('keydown', (event) => {
  const typing =
    event.target instanceof Element &&
    event.target.matches('input:not([type=radio]), textarea, select');
  const modified = event.ctrlKey || event.metaKey;
  if (modified ? event.key === 'k' : event.key === '/' && !typing) {
    event.preventDefault();
    openSearch();
  }
});

showTheme();
