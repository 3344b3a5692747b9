// Fails bug:history-repeats-order: it asks for the order, but not for it alone.
import { expect, test } from '@playwright/test';
import { addToCart, placeOrder, signIn } from '../../../support/shop-api.ts';

test('lists an order in the history', async ({ request }) => {
  await signIn(request, {
    email: 'robin@example.com',
    password: 'trail-mix-42',
  });
  await addToCart(request, 'head-torch');
  const order = await placeOrder(request);
  const history = await request.get('/api/orders');
  expect(await history.json()).toContainEqual(order);
});
