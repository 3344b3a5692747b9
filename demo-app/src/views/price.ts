/** The figures of a cart, a checkout or an order. */
import { html } from 'hono/html';
import { describePrice, money } from '../../public/scripts/money.js';
import type { Price } from '../pricing.ts';
import type { CartLine } from '../storage/carts.ts';
import type { Markup } from './markup.ts';

const LABELS = [
  ['subtotal', 'Subtotal'],
  ['discount', 'Discount'],
  ['delivery', 'Delivery'],
  ['total', 'Total'],
] as const;

/** The parts in `awaited` are left for a script to fill in. */
export function priceSummary(
  price: Price,
  awaited: (keyof Price)[] = [],
): Markup {
  const text = describePrice(price);
  for (const part of awaited) text[part] = 'Calculating…';
  return html`<dl class="totals">
    ${LABELS.map(
      ([part, label]) =>
        html`<div ${part === 'discount' && price.discount === 0 && 'hidden'}>
          <dt>${label}</dt>
          <dd data-testid="${part}" data-price="${part}">${text[part]}</dd>
        </div>`,
    )}
  </dl>`;
}

export function itemList(lines: readonly CartLine[]): Markup {
  return html`<ul class="items" aria-label="Items">
    ${lines.map(
      ({ name, image, price, quantity }) =>
        html`<li data-testid="order-line">
          <img class="thumb" src="${image}" alt="" />
          <span>${quantity} × ${name}</span>
          <span>${money(price * quantity)}</span>
        </li>`,
    )}
  </ul>`;
}
