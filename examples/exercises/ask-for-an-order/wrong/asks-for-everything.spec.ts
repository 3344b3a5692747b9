// Fails task:2: the test of the profile places an order too.
import { expect } from '@playwright/test';
import { test } from '../solution/fixtures.ts';

test('shows a customer their own profile', async ({
  request,
  customer,
  order,
}) => {
  const profile = await request.get('/api/profile');
  expect(await profile.json(), order.number).toMatchObject({
    email: customer.email,
  });
});
