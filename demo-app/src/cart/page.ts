import { Hono } from 'hono';
import { html } from 'hono/html';
import { money } from '../../public/scripts/money.js';
import { arrange, nest } from '../conditions/redesign.ts';
import type { ShopEnv } from '../http/visit.ts';
import { FREE_DELIVERY_FROM } from '../pricing.ts';
import type { CartLine } from '../storage/carts.ts';
import { field, problem } from '../views/form.ts';
import { renderPage } from '../views/layout.ts';
import type { Markup } from '../views/markup.ts';
import { priceSummary } from '../views/price.ts';
import { type Cart, cartOf, MOST_PER_LINE } from './cart.ts';

export const cartPage = new Hono<ShopEnv>();

cartPage.get('/cart', (c) => {
  const cart = cartOf(c.var);
  const hasItems = cart.count > 0;
  return renderPage(c, {
    title: 'Your cart',
    script: hasItems ? 'cart' : undefined,
    content: html`<h1>Your cart</h1>
      <div data-empty ${hasItems && 'hidden'}>
        <p class="lead">Your cart is empty.</p>
        <a class="button" href="/">Browse the shop</a>
      </div>
      ${hasItems && contents(cart)}`,
  });
});

export function quantityOptions(chosen: number): Markup[] {
  return Array.from({ length: MOST_PER_LINE }, (_, index) => index + 1).map(
    (n) => html`<option ${n === chosen && 'selected'}>${n}</option>`,
  );
}

function contents(cart: Cart): Markup {
  const items = html`<ul class="panel cart-lines" aria-label="Items">
    ${arrange(cart.lines).map(line)}
  </ul>`;
  return html`<div
    class="columns"
    data-cart
    data-says-updated="Cart updated."
    data-says-applied="Promo code {code} applied."
  >
    ${arrange([items, summary(cart)])}
  </div>`;
}

function line({ slug, name, image, price, quantity }: CartLine): Markup {
  return html`<li class="cart-line" data-testid="cart-line" data-line="${slug}">
    <img class="thumb" src="${image}" alt="" />
    <div class="line-name">
      <a href="/products/${slug}">${name}</a>
      <p class="hint">${money(price)} each</p>
    </div>
    ${nest(
      html`<div class="line-controls">
        <select aria-label="Quantity">
          ${quantityOptions(quantity)}
        </select>
        <button class="link-button" type="button">
          Remove <span class="unseen">${name}</span>
        </button>
      </div>`,
    )}
    <p class="price" data-testid="line-total" data-line-total>
      ${money(price * quantity)}
    </p>
  </li>`;
}

function summary(cart: Cart): Markup {
  return html`<section class="panel stack" aria-labelledby="summary-title">
    <h2 id="summary-title">Order summary</h2>
    <form class="promo" method="dialog" data-promo>
      ${field({ name: 'code', label: 'Promo code' })}
      <button class="button quiet" data-testid="apply-promo">Apply</button>
      ${problem()}
    </form>
    <p class="applied" data-applied ${!cart.promoCode && 'hidden'}>
      <strong data-testid="applied-code">${cart.promoCode}</strong>
      <button class="link-button" type="button">Clear code</button>
    </p>
    ${nest(priceSummary(cart))}
    <a class="button" href="/checkout" data-testid="checkout-link"
      >Go to checkout</a
    >
    <p class="hint">
      Orders of ${money(FREE_DELIVERY_FROM)} or more, after offers, travel at no
      charge.
    </p>
  </section>`;
}
