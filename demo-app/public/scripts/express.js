import { callApi } from './api.js';
import { hasBug, onHydrate } from './conditions.js';
import { showFailure, valuesOf } from './form.js';
import { find } from './page.js';

const form = find('[data-express]', HTMLFormElement);
const button = find('button', HTMLButtonElement, form);
let cardToken = '';

async function pay() {
  button.disabled = true;
  /** @type {import('./api.js').Answer<{ number: string }>} */
  const answer = await callApi('POST', '/api/orders', {
    ...valuesOf(form),
    cardToken,
  });
  if (answer.ok) location.assign(`/orders/${answer.data.number}`);
  else if (!hasBug('decline-unreported')) showFailure(form, answer);
  button.disabled = answer.ok;
}

addEventListener(
  'message',
  (
    /** @type {MessageEvent<{ cardToken?: string } | null>} */ { origin, data },
  ) => {
    if (origin !== location.origin || !data?.cardToken) return;
    if (!cardToken || !hasBug('first-card-kept')) cardToken = data.cardToken;
    button.disabled = false;
  },
);

onHydrate(() => {
  form.addEventListener('submit', () => void pay());
});
