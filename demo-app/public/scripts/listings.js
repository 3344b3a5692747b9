import { callApi } from './api.js';
import { onHydrate } from './conditions.js';
import { announce, find } from './page.js';

/** @param {HTMLTableRowElement} row */
function startRow(row) {
  const path = `/api/admin/listings/${row.dataset.slug ?? ''}`;
  const link = find('a', HTMLElement, row);

  async function rename() {
    const name = prompt('New name', link.textContent);
    if (name === null) return;
    const answer = await callApi('PATCH', path, { name });
    if (answer.ok) link.textContent = name.trim();
    announce(answer.ok ? 'Product renamed.' : answer.error);
  }

  async function remove() {
    if (!confirm(`Delete ${link.textContent}?`)) return;
    const answer = await callApi('DELETE', path);
    if (answer.ok) row.remove();
    const none = !document.querySelector('[data-slug]');
    find('table', HTMLElement).hidden = none;
    find('[data-none]', HTMLElement).hidden = !none;
    announce(answer.ok ? 'Product deleted.' : answer.error);
  }

  find('[data-rename]', HTMLElement, row).addEventListener(
    'click',
    () => void rename(),
  );
  find('[data-delete]', HTMLElement, row).addEventListener(
    'click',
    () => void remove(),
  );
}

onHydrate(() => {
  for (const row of find('tbody', HTMLTableSectionElement).rows) startRow(row);
  announce(sessionStorage.getItem('flash') ?? '');
  sessionStorage.removeItem('flash');
});
