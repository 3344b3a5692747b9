import { expect, test } from '@playwright/test';
import { signInToOnlyAccount } from './only-account.ts';

// #region locked
test('saves a name', { lock: 'only-account' }, async ({ request }) => {
  await signInToOnlyAccount(request);
  await request.put('/api/profile', { data: { name: 'Jo Scree' } });

  const profile = await request.get('/api/profile');
  expect(await profile.json()).toMatchObject({ name: 'Jo Scree' });
});
// #endregion
