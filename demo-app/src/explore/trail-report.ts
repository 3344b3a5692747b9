/** A dashboard of made-up mountain news, which never stops polling. */
import { Hono } from 'hono';
import { html } from 'hono/html';
import type { ShopEnv } from '../http/visit.ts';
import { renderSection } from '../views/section.ts';

const PANELS = [
  { name: 'weather', title: 'Weather', summary: 'Bright, 9°C on the tops' },
  { name: 'paths', title: 'Paths', summary: '14 of 16 open' },
  { name: 'huts', title: 'Huts', summary: '23 beds free tonight' },
];

export const trailReport = new Hono<ShopEnv>();

for (const { name, summary } of PANELS) {
  trailReport.get(`/api/report/${name}`, (c) => c.json({ summary }));
}

trailReport.get('/api/report/wind', (c) =>
  c.json({ mph: 18 + (Math.floor(Date.now() / 1000) % 7) }),
);

trailReport.get('/trail-report', (c) =>
  renderSection(c, {
    title: 'Trail report',
    lead: 'How things stand on Switchback Fell.',
    script: 'trail-report',
    content: html`<div
        class="tiles"
        aria-busy="true"
        data-testid="report"
        data-report
      >
        ${PANELS.map(
          ({ name, title }) =>
            html`<section class="panel stack" aria-label="${title}">
              <h2>${title}</h2>
              <p data-testid="${name}" data-panel="${name}">–</p>
            </section>`,
        )}
        <section class="panel stack" aria-label="Wind">
          <h2>Wind</h2>
          <p data-testid="wind" data-wind>–</p>
          <p class="hint">
            Readings: <span data-testid="readings" data-readings>0</span>
          </p>
        </section>
      </div>
      <div
        class="spinner"
        role="progressbar"
        aria-label="Loading the report"
        data-testid="spinner"
        data-spinner
        hidden
      ></div>`,
  }),
);
