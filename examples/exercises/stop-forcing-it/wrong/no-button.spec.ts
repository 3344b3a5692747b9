// Fails task:1: it asks the API, so there is no click to lose.
import { expect, test } from '@playwright/test';

test('refuses a code that has expired', async ({ request }) => {
  const data = { code: 'WINTER25' };
  const response = await request.post('/api/cart/promo', { data });
  expect(response.status()).toBe(422);
});
