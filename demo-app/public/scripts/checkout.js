import { callApi } from './api.js';
import { onHydrate } from './conditions.js';
import { showFailure, valuesOf } from './form.js';
import { find } from './page.js';
import { showPrice } from './totals.js';

const form = find('[data-checkout]', HTMLFormElement);
const button = find('button', HTMLButtonElement, form);

/** Nobody can order before they have been shown what it will cost. */
async function loadQuote() {
  /** @type {import('./api.js').Answer<import('../../src/pricing.ts').Price>} */
  const answer = await callApi('GET', '/api/delivery-quote');
  if (answer.ok) showPrice(answer.data);
  else
    showFailure(form, {
      error: 'We could not price delivery. Reload to try again.',
    });
  find('[data-quote]', HTMLElement).ariaBusy = 'false';
  button.disabled = !answer.ok;
}

async function placeOrder() {
  button.disabled = true;
  showFailure(form);
  /** @type {import('./api.js').Answer<{ number: string }>} */
  const answer = await callApi('POST', '/api/orders', valuesOf(form));
  if (answer.ok) {
    location.assign(`/orders/${answer.data.number}`);
    return;
  }
  showFailure(form, answer);
  button.disabled = false;
}

onHydrate(() => {
  form.addEventListener('submit', () => void placeOrder());
  void loadQuote();
});
