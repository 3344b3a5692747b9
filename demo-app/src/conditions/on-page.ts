/** What conditions add to a page, and do to it once it is rendered. */
import type { Context } from 'hono';
import { getCookie } from 'hono/cookie';
import { html } from 'hono/html';
import type { Markup } from '../views/markup.ts';
import { currentConditions, hasBug } from './current.ts';
import { seededDelay } from './delay.ts';
import { CONDITIONS_COOKIE } from './list.ts';
import { isRedesigned, renameClassesInPage } from './redesign.ts';
import { reword } from './rewording.ts';

/** Tells the page's scripts what is on; see public/scripts/conditions.js. */
export function conditionsForScripts(): Markup {
  const conditions = currentConditions();
  if (conditions.size === 0) return html``;
  const content = JSON.stringify(Object.fromEntries(conditions));
  return html`<meta name="conditions" content="${content}" />`;
}

export function conditionsBanner(c: Context): Markup {
  const text = getCookie(c, CONDITIONS_COOKIE);
  if (!text) return html``;
  return html`<aside class="banner" aria-label="Conditions in force">
    Conditions are on: <code>${text}</code> <a href="/conditions">Change</a>
  </aside>`;
}

export function interruptions(): Markup {
  const conditions = currentConditions();
  return html`${
    conditions.has('cover') &&
    html`<div class="cover" data-testid="cover" data-cover>Loading…</div>`
  }
  ${
    conditions.has('overlay') &&
    html`<dialog class="overlay" aria-labelledby="overlay-title" data-overlay>
      <h2 id="overlay-title">Join the Trail Club</h2>
      <p>New here? Take 10% off with the code <strong>TRAIL10</strong>.</p>
      <form method="dialog"><button class="button">No thanks</button></form>
    </dialog>`
  }
  ${
    conditions.has('sometimes-banner') &&
    showsBanner(conditions.get('seed')?.[0] ?? 1) &&
    html`<dialog
      class="overlay consent"
      aria-labelledby="consent-title"
      data-consent
    >
      <h2 id="consent-title">Cookies</h2>
      <p>We use one to remember what you are buying.</p>
      <form method="dialog">
        <button class="button">Accept cookies</button>
      </form>
    </dialog>`
  }`;
}

/** True for exactly five seeds in each ten. */
export function showsBanner(seed: number): boolean {
  return (
    seededDelay({ seed, endpoint: 'page', query: 'banner', min: 0, max: 99 }) <
    50
  );
}

/** The seeded bugs that live in the head of a page. */
export function faultsInHead(): Markup {
  return html`${hasBug('heavy-payload') && html`<script defer src="/assets/everything.js"></script>`}
  ${
    hasBug('card-overlap') &&
    html`<style>
      [data-testid='product-card'] [data-testid='price'] {
        margin-bottom: -1.4rem;
      }
    </style>`
  }`;
}

/** Scripts that do nothing but bring checkout near to its budget, or past it. */
export function checkoutBallast(): Markup {
  return html`${currentConditions().has('heavier-checkout') && html`<script defer src="/assets/gift-wrap.js"></script>`}
  ${hasBug('checkout-over-budget') && html`<script defer src="/assets/gift-finder.js"></script>`}`;
}

export function alterAppearance(page: string): string {
  const worded = currentConditions().has('rewording') ? reword(page) : page;
  return isRedesigned() ? renameClassesInPage(worded) : worded;
}
