import { onHydrate } from './conditions.js';
import { showConnection } from './connection.js';
import { localDateTime } from './dates.js';
import { find, textElement } from './page.js';

const list = find('[data-tracking]', HTMLElement);

onHydrate(() => {
  const source = new EventSource(
    `/api/tracking/${list.dataset.tracking ?? ''}`,
  );
  source.addEventListener('open', () => {
    showConnection(true);
  });
  source.addEventListener('error', () => {
    showConnection(false);
  });
  source.addEventListener('message', (event) => {
    /** @type {unknown} */
    const step = JSON.parse(String(event.data));
    const { stage, at } =
      /** @type {import('../../src/storage/records.ts').Progress} */ (step);
    const name = textElement('strong', stage);
    name.dataset.testid = 'stage';
    const item = document.createElement('li');
    item.append(name, ' ', textElement('time', localDateTime(at)));
    list.append(item);
    if (stage !== 'Delivered') return;
    source.close();
    showConnection(false);
  });
});
