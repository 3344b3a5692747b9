import { expect, test } from '@playwright/test';
import { signInToOnlyAccount } from './only-account.ts';

test('saves a phone number', { lock: 'only-account' }, async ({ request }) => {
  await signInToOnlyAccount(request);
  const data = { name: 'Sam Walker', phone: '01632 960123' };
  await request.put('/api/profile', { data });

  const profile = await request.get('/api/profile');
  expect(await profile.json()).toMatchObject(data);
});
