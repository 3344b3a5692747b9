import { expect, test } from '@playwright/test';
import { ADMIN, createCustomer, signIn } from '../../support/shop-api.ts';

// #region roles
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
