/** The store finder. The towns are real and the stores are not. */
import { Hono } from 'hono';
import { html } from 'hono/html';
import type { ShopEnv } from '../http/visit.ts';
import { renderSection } from '../views/section.ts';

export interface Place {
  name: string;
  latitude: number;
  longitude: number;
}

const place = (name: string, latitude: number, longitude: number): Place => ({
  name,
  latitude,
  longitude,
});

const STORES = [
  place('Ambleside', 54.43, -2.96),
  place('Aviemore', 57.19, -3.83),
  place('Betws-y-Coed', 53.09, -3.8),
  place('Fort William', 56.82, -5.11),
  place('Hathersage', 53.33, -1.65),
];
const TOWNS = [
  ...STORES,
  place('Amble', 55.33, -1.58),
  place('Bangor', 53.23, -4.13),
  place('Inverness', 57.48, -4.22),
  place('Kendal', 54.33, -2.75),
  place('Keswick', 54.6, -3.13),
  place('Sheffield', 53.38, -1.47),
].sort((a, b) => a.name.localeCompare(b.name));

export const storeRoutes = new Hono<ShopEnv>();

storeRoutes.get('/api/stores', (c) => c.json(STORES));

storeRoutes.get('/api/towns', (c) => {
  const start = c.req.query('q')?.trim().toLowerCase();
  return c.json(
    start
      ? TOWNS.filter(({ name }) => name.toLowerCase().startsWith(start))
      : [],
  );
});

storeRoutes.get('/stores', (c) =>
  renderSection(c, {
    title: 'Our stores',
    lead: 'Five of them, each at the foot of a hill.',
    script: 'stores',
    content: html`<div class="columns">
      <canvas
        class="map"
        width="1200"
        height="840"
        role="img"
        aria-label="Map of our stores"
        data-testid="store-map"
      ></canvas>
      <div class="panel stack">
        <h2>Find the closest</h2>
        <div class="field">
          <label for="town">Town</label>
          <div class="picker">
            <input
              id="town"
              role="combobox"
              autocomplete="off"
              aria-autocomplete="list"
              aria-expanded="false"
              aria-controls="towns"
            />
            <ul
              class="options"
              id="towns"
              role="listbox"
              aria-label="Matches"
              hidden
            ></ul>
          </div>
        </div>
        <button class="button quiet" data-locate>Use my location</button>
        <p class="problem" role="alert" data-problem hidden></p>
        <p
          class="price"
          aria-live="polite"
          data-testid="chosen-store"
          data-chosen
        ></p>
      </div>
    </div>`,
  }),
);
