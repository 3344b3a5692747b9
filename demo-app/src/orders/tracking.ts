/** After the sale: an order's progress as it happens, its charges and its invoice. */
import { EventEmitter } from 'node:events';
import { Hono } from 'hono';
import { html } from 'hono/html';
import { money } from '../../public/scripts/money.js';
import { Refusal } from '../http/refusal.ts';
import type { ShopEnv } from '../http/visit.ts';
import type { Order } from '../storage/orders.ts';
import type { Progress } from '../storage/records.ts';
import type { Store } from '../storage/store.ts';
import { renderSection } from '../views/section.ts';
import { requireOrder } from './routes.ts';

const STAGES = ['Placed', 'Packed', 'Dispatched', 'Delivered'];
const changes = new EventEmitter().setMaxListeners(0);

const progressOf = (store: Store, order: Order): Progress[] => [
  { stage: 'Placed', at: order.placedAt },
  ...store.progress.of(order.number).map(({ stage, at }) => ({ stage, at })),
];

const chargesOf = (store: Store, { recipient, number }: Order) =>
  store.charges.of(recipient.email).filter(({ order }) => order === number);

export const trackingRoutes = new Hono<ShopEnv>();

trackingRoutes.post('/api/admin/orders/:number/advance', (c) => {
  const { store } = c.var;
  const order = store.orders.find(c.req.param('number'))?.order;
  if (!order) throw new Refusal(404, 'We cannot find that order.');
  const stage = STAGES[progressOf(store, order).length];
  if (!stage) throw new Refusal(409, 'That order has been delivered.');
  store.progress.add(order.number, { stage, at: new Date().toISOString() });
  changes.emit(order.number);
  return c.json({ stage });
});

trackingRoutes.get('/api/tracking/:number', (c) => {
  const order = requireOrder(c.var, c.req.param('number'));
  let sent = Number(/^[1-4]$/.exec(c.req.header('last-event-id') ?? '') ?? 0);
  // A 204 tells a browser to stop reconnecting.
  if (sent === STAGES.length) return c.body(null, 204);

  let send: () => void;
  const stop = () => void changes.off(order.number, send);
  const events = new ReadableStream<Uint8Array>({
    start(stream) {
      send = () => {
        for (const step of progressOf(c.var.store, order).slice(sent)) {
          stream.enqueue(
            Buffer.from(`id: ${++sent}\ndata: ${JSON.stringify(step)}\n\n`),
          );
        }
        if (sent < STAGES.length) return;
        stop();
        stream.close();
      };
      stream.enqueue(Buffer.from('retry: 1000\n\n'));
      changes.on(order.number, send);
      send();
    },
    cancel: stop,
  });
  return c.body(events, 200, { 'content-type': 'text/event-stream' });
});

trackingRoutes.get('/api/orders/:number/charges', (c) =>
  c.json(chargesOf(c.var.store, requireOrder(c.var, c.req.param('number')))),
);

trackingRoutes.get('/orders/:number/invoice', (c) => {
  const { number, recipient, lines, discount, delivery, total } = requireOrder(
    c.var,
    c.req.param('number'),
  );
  c.header(
    'content-disposition',
    `attachment; filename="invoice-${number}.txt"`,
  );
  return c.text(
    [
      `Switchback invoice ${number}`,
      `Billed to: ${recipient.name}`,
      ...lines.map(
        ({ name, price, quantity }) =>
          `${quantity} x ${name}: ${money(price * quantity)}`,
      ),
      `Discount: ${money(discount)}`,
      `Delivery: ${money(delivery)}`,
      `Total: ${money(total)}`,
      '',
    ].join('\n'),
  );
});

trackingRoutes.get('/orders/:number/tracking', (c) => {
  const order = requireOrder(c.var, c.req.param('number'));
  return renderSection(c, {
    title: `Track order ${order.number}`,
    lead: 'News of your parcel appears here as it happens.',
    script: 'tracking',
    content: html`<div class="columns">
      <div class="panel stack">
        <div class="title-row">
          <h2>Progress</h2>
          <p class="badge" data-testid="connection" data-connection>
            Disconnected
          </p>
        </div>
        <ul
          class="timeline"
          aria-label="Progress"
          aria-live="polite"
          data-tracking="${order.number}"
        ></ul>
      </div>
      <div class="panel stack">
        <h2>Charges</h2>
        <ul aria-label="Charges">
          ${chargesOf(c.var.store, order).map(({ amount }) => html`<li class="price" data-testid="charge">${money(amount)}</li>`)}
        </ul>
        <a href="/orders/${order.number}/invoice" download>Download invoice</a>
        <a href="/orders/${order.number}/return">Return an item</a>
      </div>
    </div>`,
  });
});
