import { expect } from '@playwright/test';
import { createCustomer, signIn } from '../../support/shop-api.ts';
import { test } from './other-test.ts';

test('trusts the account', async ({ request, teamAccount, otherTest }) => {
  await otherTest('before');
  await signIn(request, teamAccount);
  await otherTest('during');

  const profile = await request.get('/api/profile');
  expect(await profile.json()).toMatchObject({ name: 'Sam Walker' });
});

// #region reset
test('resets the account', async ({ request, teamAccount, otherTest }) => {
  await otherTest('before');
  await signIn(request, teamAccount);
  await request.put('/api/profile', { data: { name: 'Sam Walker' } });
  await otherTest('during');

  const profile = await request.get('/api/profile');
  expect(await profile.json()).toMatchObject({ name: 'Sam Walker' });
});
// #endregion

test('makes its own account', async ({ request, otherTest }) => {
  await otherTest('before');
  await signIn(request, await createCustomer(request));
  await otherTest('during');

  const profile = await request.get('/api/profile');
  expect(await profile.json()).toMatchObject({ name: 'Sam Walker' });
});
