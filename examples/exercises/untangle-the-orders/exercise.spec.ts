import { expect, test } from '@playwright/test';
import { addToCart, placeOrder, signIn } from '../../support/shop-api.ts';

const ROBIN = { email: 'robin@example.com', password: 'trail-mix-42' };
let number: string;

test.describe.configure({ mode: 'serial' });

test("lists an order in its buyer's history", async ({ request }) => {
  await signIn(request, ROBIN);
  await addToCart(request, 'head-torch');
  number = (await placeOrder(request)).number;

  const history = await request.get('/api/orders');

  expect(await history.json()).toMatchObject([{ number }]);
});

test('hides an order from a stranger', async ({ request }) => {
  const response = await request.get(`/api/orders/${number}`);

  expect(response.status()).toBe(404);
});
