/** On the progress page: whether the browser keeps progress, and the last export. */
import {
  askOnce,
  askToPersist,
  persistence,
  type Persistence,
} from '../persistence.ts';
import { describeExport, readSafekeeping } from '../safekeeping.ts';
import { watch } from '../store.ts';
import { all, one } from './elements.ts';

const ANSWERS: Record<Persistence, string> = {
  granted: 'The browser agreed.',
  'not-granted': 'The browser said no. Export instead.',
  unavailable: 'The browser could not be asked. Export instead.',
};

function show(state: Persistence): void {
  for (const text of all('[data-persistence]')) {
    text.toggleAttribute('data-shown', text.dataset.persistence === state);
  }
}

export function protectProgress(): void {
  void askOnce().then(show);
}

export function showSafety(): void {
  const exported = one('[data-exported]', HTMLElement);
  watch(({ progress }) => {
    const record = readSafekeeping();
    exported.textContent = record ? describeExport(progress, record) : '';
  });

  const answer = one('[data-persist-answer]', HTMLElement);
  one('[data-persist]', HTMLButtonElement).addEventListener('click', () => {
    answer.textContent = '';
    void askToPersist().then((state) => {
      show(state);
      answer.textContent = ANSWERS[state];
      // The button has gone, and would take the keyboard's place with it.
      if (state !== 'not-granted') answer.focus();
    });
  });
  void persistence().then(show);
}
