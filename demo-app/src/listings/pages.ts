import { Hono } from 'hono';
import { html } from 'hono/html';
import { money } from '../../public/scripts/money.js';
import { requireAdmin } from '../account/access.ts';
import type { ShopEnv } from '../http/visit.ts';
import { CATEGORIES } from '../storage/products.ts';
import { AUDIENCES } from '../storage/records.ts';
import { choices, customSelect, select, textArea } from '../views/controls.ts';
import { field, problem } from '../views/form.ts';
import type { Markup } from '../views/markup.ts';
import { renderSection } from '../views/section.ts';
import { listingsOf } from './api.ts';
import { CHANNELS, DESIGNS, SEASONS, SUPPLIERS, VALIDITIES } from './schema.ts';

export const listingPages = new Hono<ShopEnv>();

listingPages.get('/admin/products', (c) => {
  requireAdmin(c.var);
  const rows = listingsOf(c.var).map(
    ({ slug, name, kind, price }) =>
      html`<tr data-testid="product-row" data-slug="${slug}">
        <td><a href="/products/${slug}">${name}</a></td>
        <td>${kind}</td>
        <td>${money(price)}</td>
        <td>
          <button class="link-button" data-rename>Rename</button>
          <button class="link-button" data-delete>Delete</button>
        </td>
      </tr>`,
  );
  return renderSection(c, {
    title: 'Products',
    lead: 'What you have added since you signed in.',
    script: 'listings',
    content: html`<div class="panel stack">
      <p><a class="button" href="/admin/products/new">New product</a></p>
      <p class="hint" data-none ${rows.length > 0 && 'hidden'}>
        No products yet.
      </p>
      <table
        class="orders listings"
        aria-label="Products"
        ${rows.length === 0 && 'hidden'}
      >
        <thead>
          <tr>
            ${['Name', 'Type', 'Price', 'Actions'].map((name) => html`<th scope="col">${name}</th>`)}
          </tr>
        </thead>
        <tbody>
          ${rows}
        </tbody>
      </table>
    </div>`,
  });
});

/** A control beside the choice of who may see what it holds. */
function withAudience(
  control: (name: string, label: string) => Markup,
  name: string,
  label: string,
): Markup {
  return html`<div class="audience" role="group" aria-label="${label} settings">
    ${control(name, label)}
    ${select(`${name}Audience`, 'Visible to', AUDIENCES)}
  </div>`;
}

listingPages.get('/admin/products/new', (c) => {
  requireAdmin(c.var);
  return renderSection(c, {
    title: 'New product',
    lead: 'It gets a page of its own, but stays out of the catalogue.',
    script: 'product-form',
    content: html`<form
      class="panel stack sheet"
      method="dialog"
      aria-label="Product"
      novalidate
      data-product
    >
      ${problem()} ${choices('radio', 'kind', 'Type', ['Gear', 'Gift card'])}
      <div class="pair">
        ${field({ name: 'name', label: 'Name' })}
        ${field({ name: 'price', label: 'Price', hint: 'In pounds.' })}
      </div>
      ${withAudience(textArea, 'description', 'Description')}
      <div class="stack" data-kind="Gear">
        ${select('category', 'Category', CATEGORIES)}
        ${withAudience((name, label) => customSelect(name, label, SUPPLIERS), 'supplier', 'Supplier')}
        ${withAudience((name, label) => field({ name, label, hint: 'In grams.' }), 'weight', 'Weight')}
        ${choices('checkbox', 'seasons', 'Seasons', SEASONS)}
      </div>
      <div class="stack" data-kind="Gift card" hidden>
        ${withAudience((name, label) => customSelect(name, label, DESIGNS), 'design', 'Design')}
        ${withAudience((name, label) => select(name, label, VALIDITIES), 'validity', 'Valid for')}
        ${choices('checkbox', 'channels', 'Sent by', CHANNELS)}
      </div>
      <div class="row">
        <button class="button" data-save>Save product</button>
        <a href="/admin/products">Cancel</a>
      </div>
    </form>`,
  });
});
