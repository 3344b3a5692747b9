// At phone width, the links to the sections fold away behind a button.
import { onHydrate } from './conditions.js';
import { find } from './page.js';

onHydrate(() => {
  const button = find('[data-menu]', HTMLButtonElement);
  button.addEventListener('click', () => {
    button.ariaExpanded = String(button.ariaExpanded !== 'true');
  });
});
