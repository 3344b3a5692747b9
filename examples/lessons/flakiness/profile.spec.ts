import { expect, test } from '@playwright/test';
import { shopConditions } from '../../support/conditions.ts';
import { createCustomer, signIn } from '../../support/shop-api.ts';

test.beforeEach(async ({ page }) => {
  await signIn(page.request, await createCustomer(page.request));
});

// #region fragile
// The loading screen lifts long before the profile arrives.
test.use(shopConditions('cover=300, delay:profile=3000'));

test('saves a phone number after the loading screen', async ({ page }) => {
  test.fail(true, 'Profile saved.');
  await page.goto('/account');
  await expect(page.getByTestId('cover')).toBeHidden();

  await page.getByLabel('Phone').fill('01632 960123');
  await page.getByRole('button', { name: 'Save profile' }).click();

  await expect(page.getByRole('status')).toHaveText('Profile saved.');
});
// #endregion

// #region fixed
test('saves a phone number once the profile is in', async ({ page }) => {
  await page.goto('/account');
  const form = page.getByRole('form', { name: 'Profile' });
  await expect(form).toHaveAttribute('aria-busy', 'false');

  await page.getByLabel('Phone').fill('01632 960123');
  await page.getByRole('button', { name: 'Save profile' }).click();

  await expect(page.getByRole('status')).toHaveText('Profile saved.');
});
// #endregion
