/** What the server adds to a page under `npm start`. No build holds any of it. */
import { readFileSync } from 'node:fs';

export const RELOAD_SCRIPT_NAME = '__reload.js';

export const RELOAD_SCRIPT = readFileSync(
  new URL('live-page.js', import.meta.url),
  'utf8',
);

/**
 * @typedef {object} Status
 * @property {'working' | 'finished' | 'failed'} state
 * @property {string} text
 * @property {number} [percent] Of the whole course.
 */

export const WAITING_PAGE = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<meta name="color-scheme" content="light dark">
<title>Building the course</title>
<body style="font: 1.125rem system-ui; margin: 20vh 1rem; text-align: center">
<p>The course is being built. It will appear here in a moment.</p>
</body>
</html>
`;

// The bar lies over the page, so that it moves nothing as it comes and goes.
const BAR_STYLE = `
html { scroll-padding-bottom: 5rem }
body { padding-bottom: 4rem }
#proving {
  position: fixed; inset: auto 0 0; z-index: 10; box-sizing: border-box;
  display: flex; align-items: center; gap: 1rem; min-height: 3.5rem;
  padding: 0.25rem var(--gutter, 1rem);
  border-top: 2px solid var(--accent, CanvasText);
  background: var(--card, Canvas); color: var(--ink, CanvasText);
  font: 0.875rem / 1.35 var(--sans, system-ui);
}
#proving[data-state='finished'] { border-color: var(--pass, CanvasText) }
#proving[data-state='failed'] { border-color: var(--fail, CanvasText) }
#proving > div { flex: 1 }
#proving progress { width: min(12rem, 18vw); accent-color: var(--accent, auto) }
#proving button {
  min-height: 2rem; padding: 0 0.75rem; cursor: pointer;
  border: 1px solid var(--rule, CanvasText); border-radius: 6px;
  background: none; color: inherit; font: inherit;
}
#proving[hidden], #proving [hidden] { display: none }
@media print { #proving { display: none } }
`;

/** @param {Status} status */
function barOf({ state, text, percent }) {
  const words = text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  const advice =
    state === 'working'
      ? '<noscript> Scripts are off, so reload to see what is new.</noscript>'
      : '';
  const amount = percent === undefined ? 'hidden' : `value="${percent}"`;
  return `<aside id="proving" aria-label="Progress of the examples" data-state="${state}"${state === 'finished' ? ' hidden' : ''}>
<div><span role="status">${words}</span>${advice}</div>
<progress aria-label="The whole course" max="100" ${amount}></progress>
<button type="button" hidden>Hide</button>
</aside>`;
}

/**
 * @param {string} html
 * @param {string} tag
 * @param {string} addition
 */
function insertBefore(html, tag, addition) {
  const at = tag === '</head>' ? html.indexOf(tag) : html.lastIndexOf(tag);
  return at === -1
    ? html + addition
    : html.slice(0, at) + addition + html.slice(at);
}

/**
 * @param {string} html
 * @param {string} base
 * @param {string} version
 * @param {Status} [status]
 */
export function withReload(html, base, version, status) {
  const script = `<script defer src="${base}${RELOAD_SCRIPT_NAME}" data-version="${version}"></script>`;
  if (!status) return insertBefore(html, '</body>', script);
  const styled = insertBefore(html, '</head>', `<style>${BAR_STYLE}</style>`);
  return insertBefore(styled, '</body>', barOf(status) + script);
}
