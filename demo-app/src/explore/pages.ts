/** The way in to everything beyond the buying journey, and a page of advice. */
import { Hono } from 'hono';
import { html } from 'hono/html';
import type { ShopEnv } from '../http/visit.ts';
import { renderSection } from '../views/section.ts';

export const explorePages = new Hono<ShopEnv>();

explorePages.get('/explore', (c) => {
  const { store, customer } = c.var;
  const orders = customer
    ? store.orders.ofCustomer(customer.id).slice(0, 5)
    : [];
  return renderSection(c, {
    title: 'Explore Switchback',
    lead: 'There is more to us than a till.',
    content: html`<div class="tiles">
      <div class="panel stack">
        <h2>Advice</h2>
        <a href="/products/daypack/reviews">Daypack reviews</a>
        <a href="/tent-care" target="_blank">Tent care (opens in a new tab)</a>
      </div>
      <div class="panel stack">
        <h2>Buying</h2>
        <a href="/checkout/cairnpay">Pay with CairnPay</a>
        ${orders.map(({ number }) => html`<a href="/orders/${number}/tracking">Track order ${number}</a>`)}
      </div>
      <div class="panel stack">
        <h2>Language</h2>
        <a href="/language/en">English</a>
        <p><a href="/language/ar" lang="ar">العربية</a></p>
      </div>
    </div>`,
  });
});

explorePages.get('/tent-care', (c) =>
  renderSection(c, {
    title: 'Tent care',
    lead: 'Three habits that add years.',
    content: html`<div class="panel sheet">
      <ul class="timeline" aria-label="Habits">
        <li>Dry it before you store it.</li>
        <li>Brush the grit out of the zips.</li>
        <li>Patch a hole while it is small.</li>
      </ul>
    </div>`,
  }),
);
