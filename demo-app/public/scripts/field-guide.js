import { callApi } from './api.js';
import { onHydrate } from './conditions.js';
import { find, textElement } from './page.js';

async function loadTips() {
  const list = find('[data-tips]', HTMLElement);
  list.ariaBusy = 'true';
  /** @type {import('./api.js').Answer<string[]>} */
  const answer = await callApi('GET', '/api/tips');
  find('[data-problem]', HTMLElement).hidden = answer.ok;
  list.replaceChildren(
    ...(answer.ok ? answer.data : []).map((tip) => textElement('li', tip)),
  );
  list.ariaBusy = 'false';
}

/** Waits for the worker, so that even the first request goes through it. */
async function startWorker() {
  const workers = navigator.serviceWorker;
  const controlled = new Promise((resolve) => {
    workers.addEventListener('controllerchange', resolve);
  });
  // A test runner that blocks workers answers with nothing.
  const registration = /** @type {ServiceWorkerRegistration | undefined} */ (
    await workers.register('/field-guide/worker.js')
  );
  if (!registration) return;
  // A hard reload bypasses an active worker, which then never takes control.
  if (!workers.controller && registration.active?.state === 'activated') return;
  if (!workers.controller) await controlled;
  find('[data-worker]', HTMLElement).textContent = 'Works offline';
}

function rememberPacking() {
  const boxes = [
    ...find('[data-packing]', HTMLElement).querySelectorAll('input'),
  ];
  const packed = localStorage.getItem('packing-list')?.split(',') ?? [];
  for (const box of boxes) {
    box.checked = packed.includes(box.value);
    box.addEventListener('change', () => {
      localStorage.setItem(
        'packing-list',
        boxes
          .filter(({ checked }) => checked)
          .map(({ value }) => value)
          .join(),
      );
    });
  }
}

onHydrate(() => {
  rememberPacking();
  find('[data-refresh]', HTMLElement).addEventListener(
    'click',
    () => void loadTips(),
  );
  void startWorker().then(loadTips, loadTips);
});
