import { html } from 'hono/html';
import type { Visit } from '../http/visit.ts';
import type { Markup } from '../views/markup.ts';

/** The details of a back-office product that this visitor may see. */
export function listingDetails(
  { store, customer }: Visit,
  slug: string,
): Markup {
  const allowed = {
    Everyone: true,
    Members: customer !== undefined,
    'Staff only': customer?.role === 'admin',
  };
  const details = store.listings
    .find(slug)
    ?.details.filter(({ audience }) => allowed[audience]);
  if (!details?.length) return html``;
  return html`<ul class="facts" aria-label="Details">
    ${details.map(({ label, value }) => html`<li><strong>${label}:</strong> ${value}</li>`)}
  </ul>`;
}
