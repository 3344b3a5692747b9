import { Hono } from 'hono';
import { html } from 'hono/html';
import { cartOf } from '../cart/cart.ts';
import { checkoutBallast } from '../conditions/on-page.ts';
import { arrange } from '../conditions/redesign.ts';
import type { ShopEnv } from '../http/visit.ts';
import type { Customer } from '../storage/customers.ts';
import { field, problem } from '../views/form.ts';
import { renderPage } from '../views/layout.ts';
import type { Markup } from '../views/markup.ts';
import { itemList, priceSummary } from '../views/price.ts';

export const checkoutPage = new Hono<ShopEnv>();

checkoutPage.get('/checkout', (c) => {
  const cart = cartOf(c.var);
  if (cart.count === 0) return c.redirect('/cart', 303);

  const summary = html`<section
    class="panel stack quote"
    aria-labelledby="summary-title"
    aria-busy="true"
    data-quote
  >
    <h2 id="summary-title">Order summary</h2>
    ${itemList(cart.lines)} ${priceSummary(cart, ['delivery', 'total'])}
  </section>`;
  return renderPage(c, {
    title: 'Checkout',
    script: 'checkout',
    content: html`<h1>Checkout</h1>
      <div class="columns">${arrange([form(c.var.customer), summary])}</div>
      ${checkoutBallast()}`,
  });
});

export function recipientFields(customer: Customer | undefined): Markup {
  const contact = [
    field({
      name: 'name',
      label: 'Full name',
      autocomplete: 'name',
      value: customer?.name,
    }),
    field({
      name: 'email',
      label: 'Email',
      type: 'email',
      autocomplete: 'email',
      value: customer?.email,
    }),
  ];
  return html`<div class="pair">${arrange(contact)}</div>
    ${field({ name: 'address', label: 'Address', autocomplete: 'address-line1' })}
    <div class="pair">
      ${field({ name: 'town', label: 'Town or city', autocomplete: 'address-level2' })}
      ${field({ name: 'postcode', label: 'Postcode', autocomplete: 'postal-code' })}
    </div>`;
}

function form(customer: Customer | undefined): Markup {
  return html`<form
    class="panel stack"
    method="dialog"
    aria-label="Your details"
    novalidate
    data-checkout
  >
    ${problem()} ${recipientFields(customer)}
    ${field({ name: 'cardNumber', label: 'Card number', hint: '4242 4242 4242 4242 pays; 4000 0000 0000 0002 does not.' })}
    <button class="button" data-testid="place-order" disabled>
      Place order
    </button>
  </form>`;
}
