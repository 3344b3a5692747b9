/** A fictional analytics company. It keeps nothing that it is sent. */
import { Hono } from 'hono';
import { html } from 'hono/html';
import { scriptResponse } from '../http/assets.ts';
import type { ShopEnv } from '../http/visit.ts';

/** Not async, as with many such tags: a slow vendor holds up the whole page. */
export const ANALYTICS_TAG = html`<script src="/vendor/peakmetrics/tag.js"></script>`;

export const peakMetrics = new Hono<ShopEnv>();

peakMetrics.get('/vendor/peakmetrics/tag.js', (c) =>
  scriptResponse(c, 'peakmetrics'),
);
peakMetrics.post('/vendor/peakmetrics/collect', (c) => c.body(null, 204));
