/** Steps through the questions. The address says what is on the screen. */
import { all, one } from '../../progress/client/elements.ts';
import type { Choices } from '../model.ts';
import {
  describeUnknown,
  LinkError,
  readFragment,
  writeFragment,
  type Opened,
} from '../permalink.ts';
import { setup, showRemarks } from './page.ts';
import { showResult } from './result.ts';

const ids = setup.questions.map(({ id }) => id);
const form = one('[data-questions]', HTMLFormElement);
const result = one('[data-result]', HTMLElement);
const previous = one('[name=previous]', HTMLButtonElement);
const next = one('[name=next]', HTMLButtonElement);

const beginning = (): Opened => ({
  choices: new Map(),
  at: ids[0],
  unknown: 0,
});
let state = beginning();

/** An earlier entry of the history lacks the answers that came after it. */
const given: Choices = new Map();

function readAddress(): Opened {
  showRemarks([]);
  if (!/^#v\d/.test(location.hash)) return beginning();
  try {
    const opened = readFragment(location.hash, setup.questions);
    if (opened.unknown > 0) {
      showRemarks([`This link ${describeUnknown(opened.unknown)}`]);
    }
    const isRetired = opened.at !== undefined && !ids.includes(opened.at);
    return isRetired ? { ...opened, at: ids[0] } : opened;
  } catch (error) {
    if (!(error instanceof LinkError)) throw error;
    showRemarks([`This link ${error.message}`]);
    return beginning();
  }
}

function show(): void {
  state = readAddress();
  const { choices, at } = state;
  form.hidden = at === undefined;
  result.hidden = !form.hidden;
  for (const fieldset of all('[data-habit]')) {
    fieldset.classList.toggle('open', fieldset.dataset.habit === at);
  }
  for (const input of form.querySelectorAll('input')) {
    input.checked = choices.get(input.name) === input.value;
  }
  previous.hidden = at === ids[0];
  next.textContent = at === ids.at(-1) ? 'See the result' : 'Next';
  if (at === undefined) showResult(choices);
}

function showAndFocus(): void {
  show();
  one(state.at ? '.open h2' : '[data-title]', HTMLElement).focus();
}

function step(by: number): void {
  const { choices } = state;
  const at = ids[ids.indexOf(state.at ?? '') + by];
  const earlier = at && given.get(at);
  if (at && earlier && !choices.has(at)) choices.set(at, earlier);
  history.pushState(null, '', writeFragment(choices, at));
  showAndFocus();
}

function choose(answer?: string): void {
  for (const choices of [state.choices, given]) {
    if (answer) choices.set(state.at ?? '', answer);
    else choices.delete(state.at ?? '');
  }
  history.replaceState(null, '', writeFragment(state.choices, state.at));
}

form.addEventListener('change', ({ target }) => {
  if (target instanceof HTMLInputElement) choose(target.value);
});
form.addEventListener('submit', (event) => {
  event.preventDefault();
  step(1);
});
previous.addEventListener('click', () => {
  step(-1);
});
one('[name=skip]', HTMLButtonElement).addEventListener('click', () => {
  choose();
  step(1);
});
one('[data-again]', HTMLButtonElement).addEventListener('click', () => {
  given.clear();
  history.pushState(null, '', location.pathname);
  showAndFocus();
});
addEventListener('hashchange', () => {
  // The skip link must not wipe the answers from the address.
  if (location.hash !== '#main') showAndFocus();
  else history.replaceState(null, '', writeFragment(state.choices, state.at));
});
show();
