/** Pages beyond the buying journey, which share a second row of navigation. */
import { html } from 'hono/html';
import type { ShopContext } from '../http/visit.ts';
import { type Page, renderPage } from './layout.ts';

const FOR_ALL = [
  ['/explore', 'Explore'],
  ['/offers', 'Offers'],
  ['/stores', 'Stores'],
  ['/trail-report', 'Trail report'],
  ['/field-guide/', 'Field guide'],
  ['/club', 'Trail Club'],
  ['/support', 'Support'],
];
const FOR_STAFF = [
  ['/admin/products', 'Products'],
  ['/admin/reports', 'Reports'],
];

/** The title is also the page's heading. */
export function renderSection(
  c: ShopContext,
  page: Page & { lead: string },
): Promise<Response> {
  const links =
    c.var.customer?.role === 'admin' ? [...FOR_ALL, ...FOR_STAFF] : FOR_ALL;
  return renderPage(c, {
    ...page,
    content: html`<script type="module" src="/assets/scripts/menu.js"></script>
      <nav class="sections" aria-label="Sections">
        <button
          class="button quiet"
          aria-expanded="false"
          aria-controls="sections"
          data-menu
        >
          Menu
        </button>
        <div class="categories" id="sections">
          ${links.map(([href, name]) => html`<a href="${href}" ${href === c.req.path && html`aria-current="page"`}>${name}</a>`)}
        </div>
      </nav>
      <h1>${page.title}</h1>
      <p class="lead">${page.lead}</p>
      ${page.content}`,
  });
}
