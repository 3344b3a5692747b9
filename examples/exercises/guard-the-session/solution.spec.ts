import { expect, test } from '@playwright/test';
import { addToCart, createCustomer, signIn } from '../../support/shop-api.ts';

test('signs a customer in', async ({ request }) => {
  const customer = await createCustomer(request);

  await signIn(request, customer);

  const profile = await request.get('/api/profile');
  expect(await profile.json()).toMatchObject({ email: customer.email });
});

test('refuses a wrong password', async ({ request }) => {
  const { email } = await createCustomer(request);

  const response = await request.post('/api/session', {
    data: { email, password: 'not-the-password' },
  });

  expect(response.status()).toBe(401);
  expect((await request.get('/api/profile')).status()).toBe(401);
});

test("keeps a guest's cart when they sign in", async ({ request }) => {
  await addToCart(request, 'air-mat', 2);

  await signIn(request, await createCustomer(request));

  const cart = await request.get('/api/cart');
  expect(await cart.json()).toMatchObject({ count: 2 });
});

test('ends the session on signing out', async ({ request }) => {
  await signIn(request, await createCustomer(request));

  await request.delete('/api/session');

  expect((await request.get('/api/profile')).status()).toBe(401);
});
