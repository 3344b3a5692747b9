import { Hono } from 'hono';
import { html } from 'hono/html';
import { requireProduct } from '../catalogue/lookup.ts';
import type { ShopEnv } from '../http/visit.ts';
import { select, textArea } from '../views/controls.ts';
import { field, problem } from '../views/form.ts';
import { renderSection } from '../views/section.ts';

export const reviewsPage = new Hono<ShopEnv>();

reviewsPage.get('/products/:slug/reviews', (c) => {
  const { slug, name } = requireProduct(c.var.store, c.req.param('slug'));
  return renderSection(c, {
    title: `${name} reviews`,
    lead: 'What walkers made of it.',
    script: 'reviews',
    content: html`<div class="stack sheet">
        <div class="row spread">
          <div class="field">
            <label for="sort">Sort by</label>
            <select id="sort">
              <option value="newest">Newest</option>
              <option value="rating">Highest rated</option>
            </select>
          </div>
          <button class="button" data-write>Write a review</button>
        </div>
        <p class="hint" data-state="loading">Loading reviews…</p>
        <p class="hint" data-state="empty" hidden>No reviews yet.</p>
        <div class="row" data-state="error" hidden>
          <p class="problem" role="alert">We could not load the reviews.</p>
          <button class="button quiet" data-retry>Try again</button>
        </div>
        <ul
          class="stack"
          aria-label="Reviews"
          aria-busy="true"
          data-reviews="${slug}"
        ></ul>
      </div>
      <template data-review>
        <li class="panel stack" data-testid="review">
          <div class="title-row">
            <h2></h2>
            <p class="badge" data-testid="rating" data-rating></p>
          </div>
          <p data-text></p>
          <time class="hint" data-testid="review-date"></time>
        </li>
      </template>
      <dialog class="drawer" aria-labelledby="drawer-title" data-drawer>
        <form class="stack" method="dialog" novalidate>
          <div class="title-row">
            <h2 id="drawer-title">Your review</h2>
            <button class="link-button" type="button" data-close>Close</button>
          </div>
          ${problem()} ${field({ name: 'author', label: 'Nickname' })}
          ${select('rating', 'Rating', ['5', '4', '3', '2', '1'])}
          ${textArea('text', 'Comment')}
          <button class="button">Post review</button>
        </form>
      </dialog>`,
  });
});
