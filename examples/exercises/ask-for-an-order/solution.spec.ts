import { expect } from '@playwright/test';
import { addToCart } from '../../support/shop-api.ts';
import { test } from './solution/fixtures.ts';

test('shows a customer their own profile', async ({ request, customer }) => {
  const response = await request.get('/api/profile');

  expect(await response.json()).toMatchObject({ email: customer.email });
});

test('charges once for an order', async ({ request, order }) => {
  const response = await request.get(`/api/orders/${order.number}/charges`);

  expect(await response.json()).toMatchObject([{ amount: 44_95 }]);
});

test('starts a fresh cart after an order', async ({ request, order }) => {
  const cart = await addToCart(request, 'enamel-mug');

  expect(cart.lines, `after order ${order.number}`).toMatchObject([
    { slug: 'enamel-mug' },
  ]);
});
