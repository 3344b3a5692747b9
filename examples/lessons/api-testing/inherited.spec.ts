import { expect } from '@playwright/test';
import {
  addToCart,
  createCustomer,
  placeOrder,
  signIn,
} from '../../support/shop-api.ts';
import { test } from './signed-in.ts';

// #region same-user
// Every test in this file starts as a signed-in customer.
test('hides an order from a stranger', async ({ request, playwright }) => {
  test.fail(true, 'Received: 200');
  await addToCart(request, 'daypack');
  const { number } = await placeOrder(request);
  const stranger = await playwright.request.newContext();

  const response = await stranger.get(`/api/orders/${number}`);

  expect(response.status()).toBe(404);
});
// #endregion

// #region signed-out
test('signs in a neighbour as well', async ({ request, playwright }) => {
  test.fail(true, 'Received: 401');
  await expect(await request.get('/api/profile')).toBeOK();
  const neighbour = await playwright.request.newContext();

  await signIn(neighbour, await createCustomer(neighbour));

  expect((await request.get('/api/profile')).status()).toBe(200);
});
// #endregion

test('gives the page and request one session', async ({ page, request }) => {
  await addToCart(request, 'daypack');

  await page.goto('/cart');

  await expect(page.getByTestId('cart-count')).toHaveText('1');
});
