/** The progress page: export, import, and what to do when storage fails. */
import { FileError, writeProgress } from '../file.ts';
import { SIZE_LIMIT, withChange, type Progress } from '../format.ts';
import { changeFrom } from '../merge.ts';
import { keysSetAside, setAside } from '../set-aside.ts';
import { KEY, load, save, watch, type Trouble } from '../store.ts';
import { describeContents } from '../summary.ts';
import { TROUBLES } from '../troubles.ts';
import { create, one } from './elements.ts';
import { download, exportProgress, onFiles } from './files.ts';
import { protectProgress, showSafety } from './safety.ts';

const name = one('#learner', HTMLInputElement);
const alert = one('[data-trouble]', HTMLElement);
const kept = one('[data-set-aside]', HTMLElement);

/** Only a write can find out that storage is full. */
let isFull = false;

function button(label: string, action: () => void): HTMLElement {
  const made = create('button', label, 'push');
  made.addEventListener('click', action);
  return made;
}

function downloadButton(label: string, key: string): HTMLElement {
  return button(label, () => {
    download(`${key}.txt`, localStorage.getItem(key) ?? '');
  });
}

function startAfresh(): void {
  if (!setAside()) {
    const text =
      'There is no room to set it aside. Download it, export your new progress, and then clear this site’s data in the browser.';
    alert.append(create('p', text, 'notice refused'));
    return;
  }
  store({});
  kept.querySelector('button')?.focus();
}

let shown: Trouble | undefined;

function showTrouble(trouble: Trouble | undefined): void {
  // Drawing it again would have a screen reader repeat it at each keystroke.
  if (trouble === shown) return;
  shown = trouble;
  alert.replaceChildren();
  if (!trouble) return;
  alert.append(create('p', TROUBLES[trouble], 'notice refused'));
  if (trouble === 'blocked' || trouble === 'full') return;
  alert.append(downloadButton('Download what is stored', KEY));
  if (trouble !== 'newer') alert.append(button('Set it aside', startAfresh));
}

function store(change: Partial<Progress>): Trouble | undefined {
  const trouble = save(change);
  isFull = trouble === 'full';
  showTrouble(trouble);
  return trouble;
}

function bringIn(theirs: Progress): string {
  const mine = load().progress;
  const change = changeFrom(mine, theirs);
  // Half the limit, so that there is room to go on and still import an export.
  const merged = new Blob([writeProgress(withChange(mine, change))]);
  if (merged.size > SIZE_LIMIT / 2) {
    throw new FileError(
      'It would make your progress too large to keep. Check that it is the right file.',
    );
  }
  if (mine.name && theirs.name && mine.name !== theirs.name) {
    const question = `This is the progress of “${theirs.name.slice(0, 80)}”. Merge it into yours? That cannot be undone.`;
    if (!confirm(question)) {
      throw new FileError('To look at it, use “Compare learners”.');
    }
  }
  const where = store(change) ? ', but could not save them' : '';
  if (!where) protectProgress();
  return `merged ${describeContents(theirs)}${where}.`;
}

watch(({ progress, trouble }) => {
  if (name.value !== (progress.name ?? '')) name.value = progress.name ?? '';
  showTrouble(trouble ?? (isFull ? 'full' : undefined));
  kept.replaceChildren(
    ...keysSetAside().map((key, index) =>
      downloadButton(`Download set-aside copy ${index + 1}`, key),
    ),
  );
});

name.addEventListener('input', () => store({ name: name.value }));
one('[data-export]', HTMLButtonElement).addEventListener(
  'click',
  exportProgress,
);
onFiles(bringIn);
showSafety();

// Saves whatever an earlier page could not, or else learns why not.
store({});
