import { test as base, expect, type APIRequestContext } from '@playwright/test';
import {
  createCustomer,
  signIn,
  type Account,
} from '../../support/shop-api.ts';

type State = Awaited<ReturnType<APIRequestContext['storageState']>>;

// Each test has a "shared" state to itself, since the first one ruins it.
const test = base.extend<{ shared: { account: Account; state: State } }>({
  shared: async ({ playwright, baseURL }, use) => {
    const request = await playwright.request.newContext({
      baseURL,
      storageState: { cookies: [], origins: [] },
    });
    const account = await createCustomer(request);
    await signIn(request, account);
    const state = await request.storageState();
    await request.dispose();
    await use({ account, state });
  },
  storageState: ({ shared }, use) => use(shared.state),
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

test.describe('with a session of its own', () => {
  // #region own-session
  test.use({ storageState: { cookies: [], origins: [] } });

  test('signs out, and disturbs nobody', async ({ page, browser, shared }) => {
    await signIn(page.request, shared.account);
    await page.goto('/account');
    await page.getByRole('button', { name: 'Sign out' }).click();
    await expect(page.getByRole('link', { name: 'Sign in' })).toBeVisible();

    const later = await browser.newPage({ storageState: shared.state });
    await later.goto('/account');
    const heading = later.getByRole('heading', { level: 1 });
    await expect(heading).toHaveText('Your account');
    await later.close();
  });
  // #endregion
});
