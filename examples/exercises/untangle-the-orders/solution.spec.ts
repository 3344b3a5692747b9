import { expect, test } from '@playwright/test';
import {
  addToCart,
  createCustomer,
  placeOrder,
  signIn,
} from '../../support/shop-api.ts';

test("lists an order in its buyer's history", async ({ request }) => {
  await signIn(request, await createCustomer(request));
  await addToCart(request, 'head-torch');
  const { number } = await placeOrder(request);

  const history = await request.get('/api/orders');

  expect(await history.json()).toMatchObject([{ number }]);
});

test('hides an order from a stranger', async ({ request, playwright }) => {
  const buyer = await playwright.request.newContext();
  await signIn(buyer, await createCustomer(buyer));
  await addToCart(buyer, 'head-torch');
  const { number } = await placeOrder(buyer);
  await buyer.dispose();

  const response = await request.get(`/api/orders/${number}`);

  expect(response.status()).toBe(404);
});
