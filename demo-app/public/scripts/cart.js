import { callApi } from './api.js';
import { hasBug, onHydrate } from './conditions.js';
import { showFailure, valuesOf } from './form.js';
import { money } from './money.js';
import { announce, find, showCartCount } from './page.js';
import { showPrice } from './totals.js';

/** @import { Cart } from '../../src/cart/cart.ts' */

const root = find('[data-cart]', HTMLElement);
const promoForm = find('[data-promo]', HTMLFormElement);
const applied = find('[data-applied]', HTMLElement);

/** Changes go one at a time, so that the last answer is the true cart. */
let queue = Promise.resolve();
let pending = 0;

/** @param {Cart} cart */
function show(cart) {
  for (const row of root.querySelectorAll('li')) {
    const line = cart.lines.find(({ slug }) => slug === row.dataset.line);
    const total = find('[data-line-total]', HTMLElement, row);
    if (line) total.textContent = money(line.price * line.quantity);
    else row.remove();
  }
  showPrice(cart, hasBug('stale-total') ? 'total' : undefined);
  showCartCount(cart.count);
  applied.hidden = !cart.promoCode;
  find('strong', HTMLElement, applied).textContent = cart.promoCode;
  root.hidden = cart.count === 0;
  find('[data-empty]', HTMLElement).hidden = cart.count > 0;
}

/** @param {import('./api.js').Answer<Cart>} answer */
function reportUpdate(answer) {
  announce(answer.ok ? root.dataset.saysUpdated : answer.error);
}

/** @param {import('./api.js').Answer<Cart>} answer */
function reportPromo(answer) {
  showFailure(promoForm, answer.ok ? undefined : { error: answer.error });
  if (!answer.ok) return;
  announce(
    root.dataset.saysApplied?.replace('{code}', answer.data.promoCode ?? ''),
  );
}

/**
 * @param {string} method
 * @param {string} path
 * @param {unknown} [body]
 */
function change(method, path, body, report = reportUpdate) {
  announce('');
  root.ariaBusy = String(++pending > 0);
  queue = queue.then(async () => {
    /** @type {import('./api.js').Answer<Cart>} */
    const answer = await callApi(method, path, body);
    if (answer.ok) show(answer.data);
    report(answer);
    root.ariaBusy = String(--pending > 0);
  });
}

onHydrate(() => {
  for (const row of root.querySelectorAll('li')) {
    const path = `/api/cart/items/${row.dataset.line ?? ''}`;
    const select = find('select', HTMLSelectElement, row);
    select.addEventListener('change', () => {
      change('PATCH', path, { quantity: Number(select.value) });
    });
    find('button', HTMLElement, row).addEventListener('click', () => {
      change('DELETE', path);
    });
  }
  find('button', HTMLElement, applied).addEventListener('click', () => {
    change('DELETE', '/api/cart/promo');
  });

  if (hasBug('apply-not-wired')) return;
  promoForm.addEventListener('submit', () => {
    change('POST', '/api/cart/promo', valuesOf(promoForm), reportPromo);
  });
});
