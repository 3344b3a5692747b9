// Warns a member who has gone quiet, and then signs them out.
import { onHydrate } from './conditions.js';
import { find } from './page.js';

const MINUTE = 60_000;
const warning = find('[data-idle]', HTMLDialogElement);
/** @type {number[]} */
let timers = [];

async function signOut() {
  await fetch('/api/session', { method: 'DELETE' });
  location.assign('/club?timed-out');
}

function restart() {
  for (const timer of timers) clearTimeout(timer);
  timers = [
    window.setTimeout(() => {
      warning.showModal();
    }, 14 * MINUTE),
    window.setTimeout(() => void signOut(), 15 * MINUTE),
  ];
}

onHydrate(() => {
  restart();
  for (const type of ['submit', 'cancel'])
    warning.addEventListener(type, restart);
  for (const type of ['pointerdown', 'keydown']) {
    addEventListener(type, () => {
      if (!warning.open) restart();
    });
  }
});
