/** Orders as a spreadsheet. */
import { Hono } from 'hono';
import { html } from 'hono/html';
import { requireAdmin } from '../account/access.ts';
import { countItems } from '../cart/cart.ts';
import { hasBug } from '../conditions/current.ts';
import type { ShopEnv } from '../http/visit.ts';
import { field } from '../views/form.ts';
import { renderSection } from '../views/section.ts';

/** A spreadsheet would run a cell that starts like a formula. */
function cell(value: string | number): string {
  const text = String(value).replace(/^[=+\-@]/, "'$&");
  return /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

function pounds(pence: number): string {
  const step = hasBug('export-rounds-total') ? 10 : 1;
  return ((Math.round(pence / step) * step) / 100).toFixed(2);
}

export const exportRoutes = new Hono<ShopEnv>();

exportRoutes.get('/admin/reports', (c) => {
  requireAdmin(c.var);
  return renderSection(c, {
    title: 'Reports',
    lead: 'Take the orders away as a spreadsheet.',
    content: html`<form class="panel stack sheet" action="/admin/orders.csv">
      ${field({ name: 'email', label: 'Customer email', type: 'email', hint: 'Leave it empty for every order.' })}
      <p><button class="button">Export CSV</button></p>
    </form>`,
  });
});

exportRoutes.get('/admin/orders.csv', (c) => {
  requireAdmin(c.var);
  const email = c.req.query('email')?.trim().toLowerCase();
  const rows = c.var.store.orders
    .all()
    .filter(({ recipient }) => !email || recipient.email === email)
    .map(({ number, recipient, lines, total }) =>
      [
        number,
        recipient.name,
        recipient.email,
        hasBug('export-counts-lines') ? lines.length : countItems(lines),
        pounds(total),
      ]
        .map(cell)
        .join(),
    );
  return c.body(['order,name,email,items,total', ...rows, ''].join('\n'), 200, {
    'content-type': 'text/csv; charset=utf-8',
    'content-disposition': 'attachment; filename="orders.csv"',
  });
});
