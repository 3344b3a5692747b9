/** Products as they appear in a list, and the control that buys one. */
import { html } from 'hono/html';
import { money } from '../../public/scripts/money.js';
import { arrange, nest } from '../conditions/redesign.ts';
import type { Product } from '../storage/products.ts';
import type { Markup } from '../views/markup.ts';

export function addButton({ slug, name, inStock }: Product): Markup {
  if (!inStock) {
    return html`<button class="button" type="button" disabled>
      Out of stock
    </button>`;
  }
  return html`<button
    class="button add-to-cart"
    type="button"
    data-testid="add-to-cart"
    data-add="${slug}"
    data-name="${name}"
    data-says-added="Added {name} to your cart."
  >
    Add to cart
  </button>`;
}

function card(product: Product): Markup {
  return html`<li class="product-card" data-testid="product-card">
    <img src="${product.image}" alt="" width="240" height="160" />
    ${nest(
      html`<div class="card-body">
        <h2><a href="/products/${product.slug}">${product.name}</a></h2>
        <p class="price" data-testid="price">${money(product.price)}</p>
        ${addButton(product)}
      </div>`,
    )}
  </li>`;
}

export function productGrid(products: readonly Product[]): Markup {
  return html`<ul class="product-grid" aria-label="Products">
    ${arrange(products).map(card)}
  </ul>`;
}
