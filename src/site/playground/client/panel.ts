/** The playground's controls. */
import { type Challenge, CHALLENGES } from '../challenges.ts';
import { PAGE_IDS, PAGES, type Setup } from '../pages.ts';
import { make } from './elements.ts';
import markup from './panel.html?raw';

export interface Panel extends Record<
  'root' | 'status' | 'stage' | 'tree' | 'details',
  HTMLElement
> {
  form: HTMLFormElement;
  challenge: HTMLSelectElement;
  page: HTMLSelectElement;
  input: HTMLTextAreaElement;
  present(challenge: Challenge | undefined): void;
}

export function createPanel(setup: Setup): Panel {
  const root = make('div', 'pg');
  root.innerHTML = markup;
  const part = (name: string): HTMLElement => {
    const found = root.querySelector<HTMLElement>(`[data-part=${name}]`);
    if (found) return found;
    throw new Error(`panel.html has no part "${name}".`);
  };
  const challenge = part('challenge') as HTMLSelectElement;
  const page = part('page') as HTMLSelectElement;
  const input = part('input') as HTMLTextAreaElement;

  challenge.append(
    new Option('None: explore', ''),
    ...CHALLENGES.map(
      ({ id, title }, index) => new Option(`${index + 1}. ${title}`, id),
    ),
  );
  page.append(...PAGE_IDS.map((id) => new Option(PAGES[id], id)));
  page.value = setup.page;
  input.value = setup.locator;
  part('picker').hidden = !setup.standalone;
  // In a lesson the task is in the page already, above the panel.
  part('task').hidden = !setup.standalone;

  return {
    root,
    form: input.form as HTMLFormElement,
    challenge,
    page,
    input,
    status: part('status'),
    stage: part('stage'),
    tree: part('tree'),
    details: part('details'),
    present(chosen) {
      challenge.value = chosen?.id ?? '';
      if (chosen) page.value = chosen.page;
      part('pager').hidden = !setup.standalone && Boolean(chosen);
      part('task').textContent =
        chosen?.task ?? 'Try any locator, or choose a challenge.';
      part('help').hidden = !chosen;
      part('hint').textContent = chosen?.hint ?? '';
      part('answer').textContent = chosen?.answer ?? '';
      for (const help of part('help').querySelectorAll('details')) {
        help.open = false;
      }
    },
  };
}
