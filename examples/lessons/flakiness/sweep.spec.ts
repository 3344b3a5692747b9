import { expect, test } from '@playwright/test';
import { setShopConditions } from '../../support/conditions.ts';
import { createCustomer, signIn } from '../../support/shop-api.ts';

// #region sweep
test.beforeEach(async ({ page }, { repeatEachIndex }) => {
  // The first run gets a quick profile, and each repeat a slower one.
  const delay = repeatEachIndex * 4000;
  await setShopConditions(page, `cover=1000, delay:profile=${delay}`);
});
// #endregion

// #region natural
test('saves a phone number', async ({ page }) => {
  await signIn(page.request, await createCustomer(page.request));
  await page.goto('/account');
  await expect(page.getByTestId('cover')).toBeHidden(); // The loading screen.

  await page.getByLabel('Phone').fill('01632 960123');
  await page.getByRole('button', { name: 'Save profile' }).click();

  await expect(page.getByRole('status')).toHaveText('Profile saved.');
});
// #endregion
