/** The members' page: sign-in by popup, and sign-out when left idle. */
import { Hono } from 'hono';
import { html } from 'hono/html';
import { hasBug } from '../conditions/current.ts';
import type { ShopEnv } from '../http/visit.ts';
import { renderSection } from '../views/section.ts';

export const clubPage = new Hono<ShopEnv>();

clubPage.get('/club', (c) => {
  const { customer } = c.var;
  const saysTimedOut =
    c.req.query('timed-out') !== undefined && !hasBug('timeout-unexplained');
  return renderSection(c, {
    title: 'Trail Club',
    lead: 'Guided walks and free repairs for members.',
    script: customer ? 'idle' : 'trailpass',
    content: customer
      ? html`<div class="panel stack sheet">
            <h2>Welcome back, ${customer.name}</h2>
            <p>Bring any tired gear to a store and we will mend it.</p>
          </div>
          <dialog
            class="overlay"
            role="alertdialog"
            aria-labelledby="idle-title"
            data-idle
          >
            <h2 id="idle-title">Are you still there?</h2>
            <p>We will sign you out in one minute.</p>
            <form method="dialog">
              <button class="button">Stay signed in</button>
            </form>
          </dialog>`
      : html`<div class="panel stack sheet">
          ${saysTimedOut && html`<p class="problem" role="alert">Your session timed out.</p>`}
          <h2>Members only</h2>
          <p>
            <button class="button" data-trailpass>
              Continue with TrailPass
            </button>
          </p>
        </div>`,
  });
});
