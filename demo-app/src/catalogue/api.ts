import { Hono } from 'hono';
import type { ShopEnv } from '../http/visit.ts';
import { inCategory, requireProduct, search } from './lookup.ts';

export const catalogueApi = new Hono<ShopEnv>();

catalogueApi.get('/api/products', (c) =>
  c.json(inCategory(c.var.store, c.req.query('category'))),
);

catalogueApi.get('/api/products/:slug', (c) =>
  c.json(requireProduct(c.var.store, c.req.param('slug'))),
);

catalogueApi.get('/api/search', (c) =>
  c.json(search(c.var.store, c.req.query('q') ?? '')),
);
