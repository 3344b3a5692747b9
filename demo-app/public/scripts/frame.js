// Runs on every page: suggestions under the search box, as you type.
import { callApi } from './api.js';
import { hasBug, onHydrate } from './conditions.js';
import { find } from './page.js';

/** @import { Product } from '../../src/storage/products.ts' */

const form = find('[data-search]', HTMLFormElement);
const input = find('input', HTMLInputElement, form);
const list = find('ul', HTMLUListElement, form);
let latest = 0;
let pending = 0;

/** @param {Product} product */
function suggestion({ slug, name }) {
  const link = document.createElement('a');
  link.href = `/products/${slug}`;
  link.textContent = name;
  const item = document.createElement('li');
  item.append(link);
  return item;
}

async function suggest() {
  const turn = ++latest;
  form.ariaBusy = String(++pending > 0);
  const query = new URLSearchParams({ q: input.value }).toString();
  /** @type {import('./api.js').Answer<Product[]>} */
  const answer = await callApi('GET', `/api/search?${query}`);
  form.ariaBusy = String(--pending > 0);
  if (turn !== latest && !hasBug('stale-suggestions')) return;

  const products = answer.ok ? answer.data : [];
  list.replaceChildren(...products.map(suggestion));
  list.hidden = products.length === 0;
}

function dismiss() {
  latest++;
  list.hidden = true;
}

onHydrate(() => {
  input.addEventListener('input', () => void suggest());
  form.addEventListener('keydown', ({ key }) => {
    if (key === 'Escape') dismiss();
  });
  for (const type of ['click', 'focusin']) {
    document.addEventListener(type, (event) => {
      if (!event.composedPath().includes(form)) dismiss();
    });
  }
});
