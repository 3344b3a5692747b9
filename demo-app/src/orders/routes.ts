/** Orders once they are placed: the confirmation page and the API. */
import { Hono } from 'hono';
import { html } from 'hono/html';
import { requireCustomer } from '../account/access.ts';
import { hasBug } from '../conditions/current.ts';
import { arrange } from '../conditions/redesign.ts';
import { Refusal } from '../http/refusal.ts';
import type { ShopEnv, Visit } from '../http/visit.ts';
import type { Buyer, Order } from '../storage/orders.ts';
import { renderPage } from '../views/layout.ts';
import { itemList, priceSummary } from '../views/price.ts';
import { historyOf } from './history.ts';

function maySee({ session, customer }: Visit, buyer: Buyer): boolean {
  if (customer?.role === 'admin' || hasBug('order-leak')) return true;
  return buyer.customerId === null
    ? buyer.sessionId === session.id
    : buyer.customerId === customer?.id;
}

/** Someone else's order looks just like one that does not exist. */
export function requireOrder(visit: Visit, number: string): Order {
  const found = visit.store.orders.find(number);
  if (found && maySee(visit, found.buyer)) return found.order;
  if (found && hasBug('order-existence-leak'))
    throw new Refusal(403, 'That order belongs to someone else.');
  throw new Refusal(404, 'We cannot find that order.');
}

export const orderRoutes = new Hono<ShopEnv>();

orderRoutes.get('/api/orders', (c) =>
  c.json(historyOf(c.var.store, requireCustomer(c.var))),
);

orderRoutes.get('/api/orders/:number', (c) =>
  c.json(requireOrder(c.var, c.req.param('number'))),
);

orderRoutes.get('/orders/:number', (c) => {
  const order = requireOrder(c.var, c.req.param('number'));
  const { name, email, address, town, postcode } = order.recipient;
  const summary = html`<section
    class="panel stack"
    aria-labelledby="summary-title"
  >
    <h2 id="summary-title">Order summary</h2>
    ${itemList(order.lines)} ${priceSummary(order)}
  </section>`;
  const destination = html`<section
    class="panel stack"
    aria-labelledby="address-title"
  >
    <h2 id="address-title">Sending to</h2>
    <p>${name}<br />${address}<br />${town}<br />${postcode}</p>
    <p class="hint">${email}</p>
  </section>`;
  return renderPage(c, {
    title: `Order ${order.number}`,
    content: html`<h1>Thank you for your order</h1>
      <p class="lead">
        Your order number is
        <strong data-testid="order-number">${order.number}</strong>.
      </p>
      <div class="columns">${arrange([summary, destination])}</div>`,
  });
});
