import { expect, test } from '@playwright/test';
import { shopConditions } from '../../support/conditions.ts';

// #region unlabelled
// The word "Quantity" is still there, but is no longer the menu's label.
test.use(shopConditions('bug:unlabelled-quantity'));

test('offers a menu named Quantity', async ({ page }) => {
  test.fail(true, "getByRole('combobox', { name: 'Quantity' })");
  await page.goto('/products/daypack');

  await expect(page.locator('#quantity')).toBeVisible();
  const quantity = page.getByRole('combobox', { name: 'Quantity' });
  await expect(quantity).toBeVisible();
});
// #endregion
