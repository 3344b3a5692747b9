import { callApi } from './api.js';
import { hasBug, onHydrate } from './conditions.js';
import { announce, showCartCount } from './page.js';

/** Answers can overtake each other, and adding never lowers the count. */
let highestCount = 0;

/** @param {HTMLButtonElement} button */
async function add(button) {
  const jams = hasBug('add-stuck-after-failure');
  if (jams && sessionStorage.getItem('add-failed')) return;
  const { add: slug, name = '', saysAdded } = button.dataset;
  const choice = document.querySelector('[data-quantity]');
  const quantity =
    choice instanceof HTMLSelectElement ? Number(choice.value) : 1;

  announce('');
  /** @type {import('./api.js').Answer<import('../../src/cart/cart.ts').Cart>} */
  const answer = await callApi('POST', '/api/cart/items', { slug, quantity });
  if (answer.ok) {
    highestCount = Math.max(highestCount, answer.data.count);
    if (highestCount > 1 || !hasBug('first-add-uncounted'))
      showCartCount(highestCount);
  } else if (jams) sessionStorage.setItem('add-failed', 'true');
  announce(answer.ok ? saysAdded?.replace('{name}', () => name) : answer.error);
}

onHydrate(() => {
  for (const button of document.querySelectorAll('button')) {
    if (button.dataset.add)
      button.addEventListener('click', () => void add(button));
  }
});
