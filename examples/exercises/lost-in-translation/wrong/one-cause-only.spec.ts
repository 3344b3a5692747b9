// Fails bug:good-card-declined: it guards the cart, and not the order.
import { expect, test } from '@playwright/test';
import { addToCart, signIn } from '../../../support/shop-api.ts';

test('orders as a guest who signs in to pay', async ({ request }) => {
  const robin = { email: 'robin@example.com', password: 'trail-mix-42' };
  await addToCart(request, 'air-mat');
  await signIn(request, robin);
  expect(await (await request.get('/api/cart')).json()).toMatchObject({
    count: 1,
  });
  await request.post('/api/orders', {
    data: {
      name: 'Robin Fell',
      email: robin.email,
      address: '1 Fell Road',
      town: 'Ambleside',
      postcode: 'LA22 9AN',
      cardNumber: '4242 4242 4242 4242',
    },
  });
});
