import { expect } from '@playwright/test';
import { ADMIN, createCustomer, signIn } from '../../support/shop-api.ts';
import { test } from './signed-in.ts';

// #region roles
// Start as nobody, even in a suite that stores a sign-in.
test.use({ storageState: { cookies: [], origins: [] } });

test('asks a stranger to sign in', async ({ request }) => {
  const response = await request.get('/api/admin/orders');
  expect(response.status()).toBe(401);
});

test('refuses a customer', async ({ request }) => {
  await signIn(request, await createCustomer(request));
  const response = await request.get('/api/admin/orders');
  expect(response.status()).toBe(403);
  expect(await response.json()).toEqual({
    error: 'Only staff may use the back office.',
  });
});

test('answers an admin', async ({ request }) => {
  await signIn(request, ADMIN);
  const response = await request.get('/api/admin/orders');
  expect(response.status()).toBe(200);
});
// #endregion
