import { describePrice } from './money.js';
import { find } from './page.js';

/**
 * @param {import('../../src/pricing.ts').Price} price
 * @param {string} [except] A part to leave as it is.
 */
export function showPrice(price, except) {
  for (const [part, text] of Object.entries(describePrice(price))) {
    if (part === except) continue;
    find(`[data-price=${part}]`, HTMLElement).textContent = text;
  }
  find('div:has(> [data-price=discount])', HTMLElement).hidden =
    price.discount === 0;
}
