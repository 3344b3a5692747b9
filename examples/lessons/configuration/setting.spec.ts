import { expect, test } from '@playwright/test';
import { signIn } from '../../support/shop-api.ts';
import { setting } from './setting.ts';

test('signs in with the configured account', async ({ request }) => {
  const email = setting('SMOKE_EMAIL');
  await signIn(request, { email, password: setting('SMOKE_PASSWORD') });

  const profile = await request.get('/api/profile');
  expect(await profile.json()).toMatchObject({ email });
});

test('names a setting that is missing', () => {
  expect(() => setting('SMOKE_PASWORD')).toThrow('Set SMOKE_PASWORD in');
});
