import { callApi } from './api.js';
import { onHydrate } from './conditions.js';
import { showFailure, valuesOf } from './form.js';
import { announce, find } from './page.js';

/** @typedef {import('./api.js').Answer<import('../../src/storage/customers.ts').Customer>} Answer */

const form = find('[data-profile]', HTMLFormElement);

async function load() {
  /** @type {Answer} */
  const answer = await callApi('GET', '/api/profile');
  if (answer.ok) {
    find('[name=name]', HTMLInputElement, form).value = answer.data.name;
    find('[name=phone]', HTMLInputElement, form).value = answer.data.phone;
  } else {
    showFailure(form, answer);
  }
  form.ariaBusy = 'false';
}

async function save() {
  announce('');
  /** @type {Answer} */
  const answer = await callApi('PUT', '/api/profile', valuesOf(form));
  showFailure(form, answer.ok ? undefined : answer);
  if (!answer.ok) return;
  find('[data-account-name]', HTMLElement).textContent = answer.data.name;
  announce(form.dataset.saysSaved);
}

onHydrate(() => {
  form.addEventListener('submit', () => void save());
  void load();
});
