import { html } from 'hono/html';
import { money } from '../../public/scripts/money.js';
import { countItems } from '../cart/cart.ts';
import type { Order } from '../storage/orders.ts';
import type { Markup } from '../views/markup.ts';

export function orderTable(orders: readonly Order[]): Markup {
  if (orders.length === 0) return html`<p class="hint">No orders yet.</p>`;
  return html`<table class="orders" aria-label="Orders">
    <thead>
      <tr>
        ${['Order', 'Email', 'Items', 'Total'].map((name) => html`<th scope="col">${name}</th>`)}
      </tr>
    </thead>
    <tbody>
      ${orders.map(
        ({ number, recipient, lines, total }) =>
          html`<tr data-testid="order-row">
            <td><a href="/orders/${number}">${number}</a></td>
            <td>${recipient.email}</td>
            <td>${countItems(lines)}</td>
            <td>${money(total)}</td>
          </tr>`,
      )}
    </tbody>
  </table>`;
}
