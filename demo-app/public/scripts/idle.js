// Warns a member who has gone quiet, and then signs them out.
import { hasBug, onHydrate } from './conditions.js';
import { find } from './page.js';

const MINUTE = 60_000;
const warning = find('[data-idle]', HTMLDialogElement);
/** @type {number[]} */
let timers = [];
let hasWarned = false;

async function signOut() {
  await fetch('/api/session', { method: 'DELETE' });
  location.assign('/club?timed-out');
}

function warn() {
  if (!hasWarned || !hasBug('warns-only-once')) warning.showModal();
  hasWarned = true;
}

function restart() {
  const limit = hasBug('timeout-late') ? 16 : 15;
  for (const timer of timers) clearTimeout(timer);
  timers = [
    window.setTimeout(warn, 14 * MINUTE),
    window.setTimeout(() => void signOut(), limit * MINUTE),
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
