import { Hono } from 'hono';
import { html } from 'hono/html';
import { requireAdmin } from '../account/access.ts';
import type { ShopEnv } from '../http/visit.ts';
import { orderTable } from '../orders/table.ts';
import { renderPage } from '../views/layout.ts';

export const adminPage = new Hono<ShopEnv>();

adminPage.get('/admin', (c) => {
  requireAdmin(c.var);
  return renderPage(c, {
    title: 'Back office',
    content: html`<h1>Back office</h1>
      <p class="lead">Every order, newest first.</p>
      <div class="panel">${orderTable(c.var.store.orders.all())}</div>`,
  });
});
