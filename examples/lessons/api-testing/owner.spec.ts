import { expect } from '@playwright/test';
import {
  addToCart,
  createCustomer,
  placeOrder,
  signIn,
} from '../../support/shop-api.ts';
import { test } from './signed-in.ts';

// #region owner
test('shows an order only to its buyer', async ({ request, playwright }) => {
  await addToCart(request, 'daypack');
  const { number } = await placeOrder(request);
  const neighbour = await playwright.request.newContext({
    storageState: { cookies: [], origins: [] },
  });
  await signIn(neighbour, await createCustomer(neighbour));

  const forBuyer = await request.get(`/api/orders/${number}`);
  const forNeighbour = await neighbour.get(`/api/orders/${number}`);

  expect(forBuyer.status()).toBe(200);
  expect(forNeighbour.status()).toBe(404);
  await neighbour.dispose();
});
// #endregion
