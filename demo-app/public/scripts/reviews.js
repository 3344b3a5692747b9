import { callApi } from './api.js';
import { hasBug, onHydrate } from './conditions.js';
import { localDate } from './dates.js';
import { showFailure, valuesOf } from './form.js';
import { announce, find } from './page.js';

/** @import { Review } from '../../src/storage/records.ts' */

const list = find('[data-reviews]', HTMLElement);
const sort = find('#sort', HTMLSelectElement);
const opener = find('[data-write]', HTMLButtonElement);
const drawer = find('[data-drawer]', HTMLDialogElement);
const form = find('form', HTMLFormElement, drawer);
const path = `/api/reviews/${list.dataset.reviews ?? ''}`;
let latest = 0;

/** @param {Review} review */
function card({ author, rating, text, postedAt }) {
  const copy = document.importNode(
    find('[data-review]', HTMLTemplateElement).content,
    true,
  );
  find('h2', HTMLElement, copy).textContent = author;
  find('[data-rating]', HTMLElement, copy).textContent = `${rating} out of 5`;
  find('[data-text]', HTMLElement, copy).textContent = text;
  find('time', HTMLElement, copy).textContent = localDate(postedAt);
  return copy;
}

/** @param {'loading' | 'empty' | 'error' | 'loaded'} state */
function show(state) {
  list.ariaBusy = String(state === 'loading');
  for (const name of ['loading', 'empty', 'error']) {
    find(`[data-state=${name}]`, HTMLElement).hidden = name !== state;
  }
}

async function load() {
  const turn = ++latest;
  show('loading');
  /** @type {import('./api.js').Answer<Review[]>} */
  const answer = await callApi('GET', `${path}?sort=${sort.value}`);
  if (turn !== latest) return;
  list.replaceChildren(...(answer.ok ? answer.data.map(card) : []));
  if (answer.ok) show(answer.data.length ? 'loaded' : 'empty');
  else show('error');
}

function closeDrawer() {
  drawer.close();
  if (hasBug('focus-lost')) opener.blur();
  else opener.focus();
}

async function post() {
  const values = valuesOf(form);
  const answer = await callApi('POST', path, {
    ...values,
    rating: Number(values.rating),
  });
  showFailure(form, answer.ok ? undefined : answer);
  if (!answer.ok) return;
  form.reset();
  closeDrawer();
  announce('Review posted.');
  await load();
}

onHydrate(() => {
  sort.addEventListener('change', () => void load());
  find('[data-retry]', HTMLElement).addEventListener(
    'click',
    () => void load(),
  );
  opener.addEventListener('click', () => {
    drawer.showModal();
  });
  find('[data-close]', HTMLElement).addEventListener('click', closeDrawer);
  drawer.addEventListener('cancel', (event) => {
    event.preventDefault();
    closeDrawer();
  });
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    void post();
  });
  void load();
});
