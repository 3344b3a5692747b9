/** The frame around every page. */
import { html } from 'hono/html';
import { countItems } from '../cart/cart.ts';
import { hasBug } from '../conditions/current.ts';
import {
  alterAppearance,
  conditionsBanner,
  conditionsForScripts,
  faultsInHead,
  interruptions,
} from '../conditions/on-page.ts';
import { arrange, isRedesigned, nest } from '../conditions/redesign.ts';
import type { ShopContext, Visit } from '../http/visit.ts';
import { inArabic } from '../language/arabic.ts';
import { wantsArabic } from '../language/choice.ts';
import type { Markup } from './markup.ts';

export interface Page {
  title: string;
  content: Markup;
  /** A module in public/scripts, without its extension. */
  script?: string;
}

// A test can reach a button sooner than a module can load. Keeping the page
// hidden until then means that a click is lost only under `late-hydration`.
const HIDE_UNTIL_SCRIPTS_RUN = html`<script>
  document.documentElement.style.visibility = 'hidden';
  document.addEventListener('DOMContentLoaded', () => {
    document.documentElement.removeAttribute('style');
  });
</script>`;

export async function renderPage(
  c: ShopContext,
  page: Page,
): Promise<Response> {
  const stylesheet = isRedesigned() ? 'redesign' : 'shop';
  const arabic = wantsArabic(c);
  const document = await html`<!doctype html>
    <html ${arabic ? html`lang="ar" dir="rtl"` : html`lang="en-GB"`}>
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${page.title} · Switchback</title>
        ${conditionsForScripts()} ${HIDE_UNTIL_SCRIPTS_RUN}
        <link rel="icon" href="/assets/drawings/logo.svg" />
        <link rel="preload" href="/assets/inter.woff2" as="font" crossorigin />
        <link rel="stylesheet" href="/assets/${stylesheet}.css" />
        <script type="module" src="/assets/scripts/frame.js"></script>
        ${page.script && html`<script type="module" src="/assets/scripts/${page.script}.js"></script>`}
        ${faultsInHead()}
      </head>
      <body>
        <a class="skip-link" href="#main">Skip to content</a>
        ${conditionsBanner(c)} ${header(c.var)}
        <main id="main" class="page">${nest(page.content)}</main>
        <footer class="footer">
          <p>Switchback is a practice shop. Nothing here is for sale.</p>
          <a href="/explore">Explore</a>
          <a href="/conditions">Conditions</a>
        </footer>
        <div class="toast" role="status" data-status></div>
        ${interruptions()}
      </body>
    </html>`;
  const text = document.toString();
  return c.html(alterAppearance(arabic ? inArabic(text) : text));
}

function header({ store, session, customer }: Visit): Markup {
  const count = countItems(store.carts.lines(session.id));
  const links = [
    customer?.role === 'admin' && html`<a href="/admin">Back office</a>`,
    customer
      ? html`<a href="/account">Account</a>`
      : html`<a href="/sign-in">Sign in</a>`,
    html`<a href="/cart" data-testid="cart-link"
      >Cart
      <span class="cart-count" data-testid="cart-count" data-cart-count
        >${count}</span
      ></a
    >`,
  ];
  return html`<header class="header">
    <a class="brand" href="/"
      ><img
        src="/assets/drawings/logo.svg"
        alt=""
        width="30"
        height="30"
      />Switchback</a
    >
    ${nest(searchForm())}
    <nav class="header-links" aria-label="Main">${arrange(links)}</nav>
  </header>`;
}

function searchForm(): Markup {
  return html`<form class="search" role="search" action="/search" data-search>
    <input
      type="search"
      name="q"
      aria-label="Search products"
      placeholder="Search products"
      autocomplete="off"
      maxlength="100"
    />
    ${hasBug('unnamed-search-button') ? html`<button class="button quiet"><span aria-hidden="true">→</span></button>` : html`<button class="button quiet">Search</button>`}
    <ul
      class="suggestions"
      aria-label="Suggestions"
      data-testid="suggestions"
      hidden
    ></ul>
  </form>`;
}
