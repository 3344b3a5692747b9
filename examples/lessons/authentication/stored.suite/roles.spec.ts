import { expect, test } from '@playwright/test';
import { signIn } from '../../../support/shop-api.ts';
import { ADMIN_STATE, CUSTOMER_STATE } from './states.ts';

const ROBIN = { email: 'robin@example.com', password: 'trail-mix-42' };

// #region roles
test('keeps a customer out of the back office', async ({ page }) => {
  await page.goto('/admin');

  const heading = page.getByRole('heading', { level: 1 });
  await expect(heading).toHaveText('Access denied');
});

test.describe('an admin', () => {
  test.use({ storageState: ADMIN_STATE });

  test('opens the back office', async ({ page }) => {
    await page.goto('/admin');

    const heading = page.getByRole('heading', { level: 1 });
    await expect(heading).toHaveText('Back office');
  });
});
// #endregion

// #region new-context
test('opens the account page in a new context', async ({ browser }) => {
  const context = await browser.newContext();
  const page = await context.newPage();

  await page.goto('/account');

  await expect(page.getByTestId('account-name')).toHaveText('Robin Fell');
  await context.close();
});
// #endregion

test.describe('with a session of its own', () => {
  // #region own-session
  test.use({ storageState: { cookies: [], origins: [] } });

  test('signs out, and disturbs nobody', async ({ page, browser }) => {
    await signIn(page.request, ROBIN);
    await page.goto('/account');
    await page.getByRole('button', { name: 'Sign out' }).click();
    await expect(page.getByRole('link', { name: 'Sign in' })).toBeVisible();

    const later = await browser.newPage({ storageState: CUSTOMER_STATE });
    await later.goto('/account');
    await expect(later.getByTestId('account-name')).toHaveText('Robin Fell');
    await later.close();
  });
  // #endregion
});
