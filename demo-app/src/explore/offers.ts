/** Offers, all timed by the browser's clock. */
import { Hono } from 'hono';
import { html } from 'hono/html';
import type { ShopEnv } from '../http/visit.ts';
import { ANALYTICS_TAG } from '../vendors/peakmetrics.ts';
import { renderSection } from '../views/section.ts';

export const offersPage = new Hono<ShopEnv>();

offersPage.get('/offers', (c) =>
  renderSection(c, {
    title: 'Offers',
    lead: 'Good things that do not last.',
    script: 'offers',
    content: html`<div class="tiles">
        <section class="panel stack" aria-label="Flash offer">
          <h2>20% off everything</h2>
          <div class="stack" data-running>
            <p>
              Ends in
              <strong
                class="countdown"
                role="timer"
                data-testid="countdown"
                data-countdown
                >10:00</strong
              >
            </p>
            <div class="field">
              <label for="offer-code">Offer code</label
              ><input id="offer-code" value="SUMMIT20" readonly />
            </div>
          </div>
          <p data-ended hidden>This offer has ended.</p>
          <button class="button" data-claim>Claim offer</button>
          <p
            class="hint fades"
            aria-hidden="true"
            data-testid="claimed-note"
            data-claimed
          >
            Waiting in your cart
          </p>
        </section>
        <section class="panel stack" aria-label="Staff pick">
          <h2>Staff pick</h2>
          <p class="price" data-testid="staff-pick" data-pick>Daypack</p>
          <p class="picker">
            <button class="link-button" aria-describedby="pick-tip">
              Who chooses?
            </button>
            <span class="tooltip" role="tooltip" id="pick-tip"
              >Whoever walked furthest last week.</span
            >
          </p>
          <p><button class="button quiet" data-pause>Pause</button></p>
        </section>
        <section class="panel stack" aria-label="Midsummer sale">
          <h2>Midsummer sale</h2>
          <p>
            Starts on
            <time
              datetime="2040-06-21T23:30:00Z"
              data-testid="sale-start"
              data-sale
            ></time
            >, your time.
          </p>
        </section>
      </div>
      ${ANALYTICS_TAG}`,
  }),
);
