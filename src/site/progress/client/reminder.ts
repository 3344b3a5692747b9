/** Loaded when a lesson is finished, which is when there is something to lose. */
import { askOnce, persistence } from '../persistence.ts';
import { isReminderDue, note, readSafekeeping } from '../safekeeping.ts';
import { load } from '../store.ts';
import { create, one } from './elements.ts';
import { exportProgress } from './files.ts';

function reminder(): HTMLElement {
  const text = create(
    'span',
    'Your progress is kept only in this browser, which may erase it: Safari does after seven days without a visit. A file keeps it safe.',
  );
  const button = create('button', 'Export progress', 'push');
  button.addEventListener('click', () => {
    exportProgress();
    text.textContent =
      'Look for the file among your downloads. To bring your progress back, import it on the progress page.';
  });
  const box = create('div');
  box.append(text, button);
  return box;
}

export async function afterFinishing(): Promise<void> {
  if ((await persistence()) === 'granted') return;
  const place = one('[data-reminder]', HTMLElement);
  const record = readSafekeeping();
  const isDue = record && isReminderDue(load().progress, record, Date.now());
  // Shown first, as the request may never be answered.
  if (isDue && note('reminded')) place.replaceChildren(reminder());
  if ((await askOnce()) === 'granted') place.replaceChildren();
}
