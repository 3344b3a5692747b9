import { expect, test } from '@playwright/test';
import { ADMIN_STATE } from './states.ts';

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
