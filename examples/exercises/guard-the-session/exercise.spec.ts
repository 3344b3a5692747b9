import { expect, test } from '@playwright/test';
import { createCustomer, signIn } from '../../support/shop-api.ts';

test('signs a customer in', async ({ request }) => {
  const customer = await createCustomer(request);

  await signIn(request, customer);

  const profile = await request.get('/api/profile');
  expect(await profile.json()).toMatchObject({ email: customer.email });
});

// Add a test for each of the three rules.
