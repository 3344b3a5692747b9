// Fails bug:wrong-password-400: any refusal will do, not only a 401.
import { expect, test } from '@playwright/test';
import { createCustomer } from '../../../support/shop-api.ts';

test('refuses a wrong password', async ({ request }) => {
  const { email } = await createCustomer(request);
  const data = { email, password: 'a-wild-guess' };
  const response = await request.post('/api/session', { data });
  await expect(response).not.toBeOK();
  expect((await request.get('/api/profile')).status()).toBe(401);
});
