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
 * @param {() => void} work Runs at once if the wait is zero.
 * @param {number} usual The wait when the condition is off.
 */
export function after(name, work, usual = 0) {
  const wait = conditions[name]?.[0] ?? usual;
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

function askConsent() {
  const banner = document.querySelector('[data-consent]');
  if (!(banner instanceof HTMLDialogElement)) return;
  if (localStorage.getItem('cookies-accepted')) return;
  banner.addEventListener('submit', () => {
    localStorage.setItem('cookies-accepted', 'true');
  });
  after('sometimes-banner', () => {
    banner.showModal();
  });
}

function pushPageDown() {
  const notice = document.createElement('p');
  notice.dataset.testid = 'late-notice';
  notice.textContent = 'The summer range has arrived.';
  document.querySelector('main')?.before(notice);
}

document.addEventListener('DOMContentLoaded', () => {
  after('late-hydration', hydrate);
  after('cover', () => document.querySelector('[data-cover]')?.remove());
  offerOverlay();
  askConsent();
  // Timed from a painted frame, as a shift before the first is no shift.
  if (hasBug('layout-shift'))
    requestAnimationFrame(() => setTimeout(pushPageDown, 600));
  if (hasBug('page-error'))
    throw new TypeError('recentlyViewed is not iterable');
});
