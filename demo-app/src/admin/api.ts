import { randomBytes } from 'node:crypto';
import { Hono } from 'hono';
import { auth as basicCredentials } from 'hono/utils/basic-auth';
import { z } from 'zod';
import {
  authenticate,
  requireAdmin,
  requireCustomer,
} from '../account/access.ts';
import { hasBug } from '../conditions/current.ts';
import { readJson, requiredText, validate } from '../http/input.ts';
import { Refusal } from '../http/refusal.ts';
import type { ShopEnv } from '../http/visit.ts';
import { CATEGORIES } from '../storage/products.ts';

export const unique = (prefix: string) => () =>
  `${prefix}-${randomBytes(6).toString('hex')}`;

const NewPromo = z.object({
  code: z
    .string()
    .toUpperCase()
    .regex(/^[A-Z\d-]{3,60}$/, 'Use 3 to 60 letters, digits or hyphens.')
    .prefault(unique('PROMO')),
  percentOff: z.int().min(1).max(100),
  expiresAt: z.iso.datetime({ offset: true }).nullable().default(null),
});

const NewProduct = z.object({
  slug: z
    .string()
    .regex(/^[a-z\d-]{3,60}$/, 'Use 3 to 60 small letters, digits or hyphens.')
    .default(unique('item')),
  name: requiredText('Give the product a name.'),
  price: z.int().min(1).max(100_000_00),
  category: z.enum(CATEGORIES).default('Accessories'),
  description: z.string().max(500).default(''),
  inStock: z.boolean().default(true),
});

export const adminApi = new Hono<ShopEnv>();

// Basic credentials let a test make data without changing who its browser is.
adminApi.use('/api/admin/*', async (c, next) => {
  const basic = basicCredentials(c.req.raw);
  const customer = basic
    ? await authenticate(c.var.store, {
        email: basic.username,
        password: basic.password,
      })
    : c.var.customer;
  if (hasBug('denied-page-leak') && c.req.method === 'GET')
    requireCustomer({ customer });
  else requireAdmin({ customer });
  await next();
});

adminApi.get('/api/admin/orders', (c) => c.json(c.var.store.orders.all()));

adminApi.post('/api/admin/promos', async (c) => {
  const promo = validate(NewPromo, await readJson(c));
  if (!c.var.store.promos.add(promo))
    throw new Refusal(409, `The code ${promo.code} already exists.`);
  return c.json(promo, 201);
});

adminApi.post('/api/admin/products', async (c) => {
  const product = {
    ...validate(NewProduct, await readJson(c)),
    image: '/assets/drawings/parcel.svg',
  };
  // Unlisted, so that it cannot change what another test sees or counts.
  if (!c.var.store.products.add(product, { listed: false })) {
    throw new Refusal(409, `The slug ${product.slug} already exists.`);
  }
  return c.json(product, 201);
});
