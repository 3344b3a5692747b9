// The browser's share of the conditions that this page was served under.

/** @type {unknown} */
const served = JSON.parse(
  document.querySelector('meta[name=conditions]')?.getAttribute('content') ??
    '{}',
);
const conditions = /** @type {Record<string, number[] | undefined>} */ (served);

/** @param {import('../../src/conditions/bugs.ts').BugName} name */
export const hasBug = (name) => `bug:${name}` in conditions;

/**
 * @param {import('../../src/conditions/list.ts').ConditionName} name
 * @param {() => void} work Runs at once if the condition is off or zero.
 */
function after(name, work) {
  const wait = conditions[name]?.[0];
  if (wait) setTimeout(work, wait);
  else work();
}

/** @type {(() => void)[]} */
const features = [];

/** @param {() => void} start Brings one part of the page to life. */
export function onHydrate(start) {
  features.push(start);
}

function hydrate() {
  for (const start of features) start();
  document.body.dataset.hydrated = 'true';
}

/** Dismissed once, it stays away for as long as the tab is open. */
function offerOverlay() {
  const overlay = document.querySelector('[data-overlay]');
  if (!(overlay instanceof HTMLDialogElement)) return;
  if (sessionStorage.getItem('overlay-dismissed')) return;
  // Not `close`, which can fire after the next navigation has begun.
  for (const type of ['submit', 'cancel']) {
    overlay.addEventListener(type, () => {
      sessionStorage.setItem('overlay-dismissed', 'true');
    });
  }
  after('overlay', () => {
    overlay.showModal();
  });
}

document.addEventListener('DOMContentLoaded', () => {
  after('late-hydration', hydrate);
  after('cover', () => document.querySelector('[data-cover]')?.remove());
  offerOverlay();
});
