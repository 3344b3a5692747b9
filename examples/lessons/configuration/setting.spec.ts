import { writeFileSync } from 'node:fs';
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

test.describe('on a build server', () => {
  test.afterEach(() => {
    delete process.env.SMOKE_TOKEN;
  });

  // #region no-file
  test('needs no file when the environment has the value', () => {
    const absent = test.info().outputPath('local.env');
    expect(() => setting('SMOKE_TOKEN', absent)).toThrow('Set SMOKE_TOKEN');

    process.env.SMOKE_TOKEN = 'from the build server';

    expect(setting('SMOKE_TOKEN', absent)).toBe('from the build server');
  });
  // #endregion

  test('prefers the environment to the file', () => {
    const file = test.info().outputPath('local.env');
    writeFileSync(file, 'SMOKE_TOKEN=from the file');
    process.env.SMOKE_TOKEN = 'from the build server';

    expect(setting('SMOKE_TOKEN', file)).toBe('from the build server');
  });
});
