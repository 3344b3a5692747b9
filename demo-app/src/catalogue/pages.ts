import { Hono } from 'hono';
import { html } from 'hono/html';
import { money } from '../../public/scripts/money.js';
import { quantityOptions } from '../cart/page.ts';
import { hasBug } from '../conditions/current.ts';
import { arrange, nest } from '../conditions/redesign.ts';
import type { ShopEnv } from '../http/visit.ts';
import { listingDetails } from '../listings/details.ts';
import { FREE_DELIVERY_FROM } from '../pricing.ts';
import { CATEGORIES } from '../storage/products.ts';
import { renderPage } from '../views/layout.ts';
import type { Markup } from '../views/markup.ts';
import { addButton, productGrid } from './cards.ts';
import { inCategory, requireProduct, search } from './lookup.ts';

const DELIVERY_OFFER = `Free delivery from ${money(FREE_DELIVERY_FROM)}.`;

export const cataloguePages = new Hono<ShopEnv>();

cataloguePages.get('/', (c) =>
  renderPage(c, {
    title: 'Outdoor gear',
    script: 'add-to-cart',
    content: html`<div class="hero">
        <h1>Gear for the long way up</h1>
        <p>Light, hard-wearing and made to be mended. ${DELIVERY_OFFER}</p>
      </div>
      ${categoryLinks('All')} ${productGrid(c.var.store.products.listed())}`,
  }),
);

cataloguePages.get('/categories/:name', (c) => {
  const products = inCategory(c.var.store, c.req.param('name'));
  const title = products[0]?.category ?? c.req.param('name');
  return renderPage(c, {
    title,
    script: 'add-to-cart',
    content: html`<h1>${title}</h1>
      ${categoryLinks(title)} ${productGrid(products)}`,
  });
});

cataloguePages.get('/search', (c) => {
  const query = c.req.query('q') ?? '';
  const error = hasBug('result-price-wrong') ? 1_00 : 0;
  const products = search(c.var.store, query).map((product) => ({
    ...product,
    price: product.price - error,
  }));
  const { length } = products;
  const count = length === 1 ? '1 result' : `${length || 'No'} results`;
  return renderPage(c, {
    title: 'Search results',
    script: 'add-to-cart',
    content: html`<h1>Search results</h1>
      <p class="lead" data-testid="result-count">${count} for "${query}"</p>
      ${length > 0 && productGrid(products)}`,
  });
});

cataloguePages.get('/products/:slug', (c) => {
  const product = requireProduct(c.var.store, c.req.param('slug'));
  const { name, category, image, price, description, inStock } = product;
  const picture = html`<img
    src="${image}"
    alt="Drawing of the ${name}"
    width="240"
    height="160"
  />`;
  const details = html`<div>
    <a href="/categories/${category.toLowerCase()}">${category}</a>
    <h1>${name}</h1>
    <p class="price" data-testid="price">${money(price)}</p>
    <p class="lead" dir="auto">${description}</p>
    ${listingDetails(c.var, product.slug)}
    ${nest(
      html`<div class="buy">
        ${
          inStock &&
          html`<div class="field">
            ${hasBug('unlabelled-quantity') ? html`<span>Quantity</span>` : html`<label for="quantity">Quantity</label>`}
            <select id="quantity" data-quantity>
              ${quantityOptions(1)}
            </select>
          </div>`
        }
        ${addButton(product)}
      </div>`,
    )}
    <p class="hint">${DELIVERY_OFFER} Returns within 60 days.</p>
  </div>`;
  return renderPage(c, {
    title: name,
    script: 'add-to-cart',
    content: html`<div class="product">${arrange([picture, details])}</div>`,
  });
});

function categoryLinks(current: string): Markup {
  const links = ['All', ...CATEGORIES].map((name) => {
    const href = name === 'All' ? '/' : `/categories/${name.toLowerCase()}`;
    return html`<a
      href="${href}"
      ${name === current && html`aria-current="page"`}
      >${name}</a
    >`;
  });
  return html`<nav class="categories" aria-label="Categories">
    ${arrange(links)}
  </nav>`;
}
