import { onHydrate } from './conditions.js';
import { find } from './page.js';

/** @type {Window | null} */
let popup = null;

onHydrate(() => {
  find('[data-trailpass]', HTMLElement).addEventListener('click', () => {
    popup = open(
      '/vendor/trailpass/authorise',
      'trailpass',
      'width=420,height=480',
    );
  });
  addEventListener('message', ({ origin, data }) => {
    if (origin !== location.origin || data !== 'trailpass:done') return;
    popup?.close();
    location.assign('/club');
  });
});
