// Fails bug:refusal-signs-in: it never asks who is signed in afterwards.
import { expect, test } from '@playwright/test';
import { createCustomer } from '../../../support/shop-api.ts';

test('refuses a wrong password', async ({ request }) => {
  const { email } = await createCustomer(request);
  const data = { email, password: 'a-wild-guess' };
  const response = await request.post('/api/session', { data });
  expect(response.status()).toBe(401);
});
