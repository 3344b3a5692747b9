/** A checkout whose card field belongs to a payment provider's frame. */
import { Hono } from 'hono';
import { html } from 'hono/html';
import { cartOf } from '../cart/cart.ts';
import type { ShopEnv } from '../http/visit.ts';
import { problem } from '../views/form.ts';
import { itemList, priceSummary } from '../views/price.ts';
import { renderSection } from '../views/section.ts';
import { recipientFields } from './page.ts';

export const expressCheckout = new Hono<ShopEnv>();

expressCheckout.get('/checkout/cairnpay', (c) => {
  const cart = cartOf(c.var);
  if (cart.count === 0) return c.redirect('/cart', 303);
  return renderSection(c, {
    title: 'Pay with CairnPay',
    lead: 'Confirm your card with CairnPay, then place your order.',
    script: 'express',
    content: html`<div class="columns">
      <form
        class="panel stack"
        method="dialog"
        aria-label="Your details"
        novalidate
        data-express
      >
        ${problem()} ${recipientFields(c.var.customer)}
        <iframe
          class="payment"
          title="CairnPay"
          src="/vendor/cairnpay/frame"
        ></iframe>
        <button class="button" data-testid="place-order" disabled>
          Place order
        </button>
      </form>
      <section class="panel stack quote" aria-label="Order summary">
        <h2>Order summary</h2>
        ${itemList(cart.lines)} ${priceSummary(cart)}
      </section>
    </div>`,
  });
});
