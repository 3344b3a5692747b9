import { expect, test } from '@playwright/test';
import { shopConditions } from '../../support/conditions.ts';
import { createCustomer, signIn } from '../../support/shop-api.ts';

test.beforeEach(async ({ page }) => {
  await signIn(page.request, await createCustomer(page.request));
});

// #region overwritten
test('types before the profile arrives', async ({ page }) => {
  test.fail(true, 'Received: ""');
  let release = () => {};
  const gate = new Promise<void>((resolve) => (release = resolve));
  await page.route('**/api/profile', async (route) => {
    await gate;
    await route.continue();
  });
  await page.goto('/account');
  const phone = page.getByLabel('Phone');

  await phone.fill('01632 960123');
  await expect(phone).toHaveValue('01632 960123');

  release();
  await expect(page.getByLabel('Full name')).toHaveValue('Sam Walker');
  await expect(phone).toHaveValue('01632 960123');
});
// #endregion

test.describe('waiting for the profile', () => {
  // #region after
  test.use(shopConditions('delay:profile=2500'));

  test('types after the profile arrives', async ({ page }) => {
    await page.goto('/account');
    await expect(page.getByLabel('Full name')).toHaveValue('Sam Walker');

    await page.getByLabel('Phone').fill('01632 960123');
    await page.getByRole('button', { name: 'Save profile' }).click();

    await expect(page.getByRole('status')).toHaveText('Profile saved.');
    await page.reload();
    await expect(page.getByLabel('Phone')).toHaveValue('01632 960123');
  });
  // #endregion
});
