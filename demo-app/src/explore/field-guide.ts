/** The one section with a service worker, which keeps its tips for a lost signal. */
import { Hono } from 'hono';
import { html } from 'hono/html';
import { scriptResponse } from '../http/assets.ts';
import type { ShopEnv } from '../http/visit.ts';
import { choices } from '../views/controls.ts';
import { renderSection } from '../views/section.ts';

const TIPS = [
  'Tell someone your route.',
  'Turn back before you have to.',
  'Pack one more layer.',
];

export const fieldGuide = new Hono<ShopEnv>();

fieldGuide.get('/api/tips', (c) => c.json(TIPS));
fieldGuide.get('/field-guide/worker.js', (c) =>
  scriptResponse(c, 'guide-worker'),
);
fieldGuide.get('/field-guide', (c) => c.redirect('/field-guide/'));

fieldGuide.get('/field-guide/', (c) =>
  renderSection(c, {
    title: 'Field guide',
    lead: 'Keep this page open, and the tips stay with you when the signal goes.',
    script: 'field-guide',
    content: html`<div class="columns">
      <div class="panel stack">
        <div class="title-row">
          <h2>Tips</h2>
          <p class="badge" data-testid="worker-state" data-worker>
            Online only
          </p>
        </div>
        <p class="problem" role="alert" data-problem hidden>
          We could not load the tips.
        </p>
        <ul class="timeline" aria-label="Tips" data-tips></ul>
        <p><button class="button quiet" data-refresh>Refresh tips</button></p>
      </div>
      <div class="panel" data-packing>
        ${choices('checkbox', 'packing', 'Packing list', ['Map', 'Compass', 'Whistle', 'Water'])}
      </div>
    </div>`,
  }),
);
