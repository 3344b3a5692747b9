import { find } from './page.js';

/** @param {boolean} connected */
export function showConnection(connected) {
  const badge = find('[data-connection]', HTMLElement);
  badge.textContent = connected ? 'Connected' : 'Disconnected';
  badge.dataset.connection = String(connected);
}
