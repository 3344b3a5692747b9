import { test as base, expect } from '@playwright/test';
import { createCustomer, signIn } from '../../support/shop-api.ts';

// A stored state that only this test uses, since it is about to ruin it.
const test = base.extend({
  storageState: async ({ playwright, baseURL }, use) => {
    const request = await playwright.request.newContext({
      baseURL,
      storageState: { cookies: [], origins: [] },
    });
    await signIn(request, await createCustomer(request));
    const state = await request.storageState();
    await request.dispose();
    await use(state);
  },
});

// #region shared
test('opens the account', async ({ page, browser, storageState }) => {
  test.fail(true, 'Expected: "Your account"');
  // An earlier test, which started from the same stored state.
  const earlier = await browser.newPage({ storageState });
  await earlier.goto('/account');
  await earlier.getByRole('button', { name: 'Sign out' }).click();
  await expect(earlier.getByRole('link', { name: 'Sign in' })).toBeVisible();
  await earlier.close();

  await page.goto('/account');

  const heading = page.getByRole('heading', { level: 1 });
  await expect(heading).toHaveText('Your account');
});
// #endregion
