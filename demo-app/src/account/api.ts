import { Hono } from 'hono';
import { z } from 'zod';
import { hasBug } from '../conditions/current.ts';
import { fullName, readJson, validate } from '../http/input.ts';
import type { ShopEnv } from '../http/visit.ts';
import {
  authenticate,
  claimedCustomer,
  register,
  requireCustomer,
  signIn,
  signOut,
} from './access.ts';

const Profile = z.object({
  name: fullName,
  phone: z
    .string()
    .trim()
    .regex(/^(\+?[\d ]{7,20})?$/, 'Enter a phone number such as 07700 900123.')
    .default(''),
});

export const accountApi = new Hono<ShopEnv>();

accountApi.post('/api/customers', async (c) =>
  c.json(await register(c.var.store, await readJson(c)), 201),
);

accountApi.post('/api/session', async (c) => {
  const input = await readJson(c);
  const claimed =
    hasBug('refusal-signs-in') && claimedCustomer(c.var.store, input);
  if (claimed) signIn(c, claimed);
  const customer = await authenticate(c.var.store, input);
  signIn(c, customer);
  return c.json(customer);
});

accountApi.delete('/api/session', (c) => {
  signOut(c);
  return c.body(null, 204);
});

accountApi.get('/api/profile', (c) => c.json(requireCustomer(c.var)));

accountApi.put('/api/profile', async (c) => {
  const customer = {
    ...requireCustomer(c.var),
    ...validate(Profile, await readJson(c)),
  };
  if (!hasBug('profile-not-saved')) c.var.store.customers.update(customer);
  return c.json(customer);
});
