import { callApi } from './api.js';
import { after, onHydrate } from './conditions.js';
import { find } from './page.js';

/** Well inside the half second of quiet that counts as an idle network. */
const POLL_EVERY = 200;
const spinner = find('[data-spinner]', HTMLElement);
let readings = 0;

/** @param {string} name */
async function fill(name) {
  /** @type {import('./api.js').Answer<{ summary: string }>} */
  const answer = await callApi('GET', `/api/report/${name}`);
  find(`[data-panel=${name}]`, HTMLElement).textContent = answer.ok
    ? answer.data.summary
    : 'Unavailable';
}

async function load() {
  spinner.hidden = false;
  await Promise.all(['weather', 'paths', 'huts'].map(fill));
  spinner.hidden = true;
  find('[data-report]', HTMLElement).ariaBusy = 'false';
}

async function readWind() {
  /** @type {import('./api.js').Answer<{ mph: number }>} */
  const answer = await callApi('GET', '/api/report/wind');
  find('[data-wind]', HTMLElement).textContent = answer.ok
    ? `${answer.data.mph} mph`
    : 'Unavailable';
  if (answer.ok)
    find('[data-readings]', HTMLElement).textContent = String(++readings);
  setTimeout(() => void readWind(), POLL_EVERY);
}

onHydrate(() => {
  void readWind();
  after('late-spinner', () => void load(), 300);
});
