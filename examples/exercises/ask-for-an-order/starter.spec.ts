import { expect, test } from '@playwright/test';
import {
  addToCart,
  createCustomer,
  placeOrder,
  signIn,
  type Account,
} from '../../support/shop-api.ts';

let customer: Account;
let order: { number: string };

test.beforeEach(async ({ request }) => {
  customer = await createCustomer(request);
  await signIn(request, customer);
  await addToCart(request, 'pocket-stove');
  order = await placeOrder(request, { email: customer.email });
});

test('shows a customer their own profile', async ({ request }) => {
  const response = await request.get('/api/profile');

  expect(await response.json()).toMatchObject({ email: customer.email });
});

test('charges once for an order', async ({ request }) => {
  const response = await request.get(`/api/orders/${order.number}/charges`);

  expect(await response.json()).toMatchObject([{ amount: 44_95 }]);
});

test('starts a fresh cart after an order', async ({ request }) => {
  const cart = await addToCart(request, 'enamel-mug');

  expect(cart.lines, `after order ${order.number}`).toMatchObject([
    { slug: 'enamel-mug' },
  ]);
});
