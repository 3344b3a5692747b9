import { expect, test } from '@playwright/test';

// #region afterwards
test('opens the cart without an exception', async ({ page }) => {
  await page.goto('/cart');

  await expect(page.getByText('Your cart is empty.')).toBeVisible();
  expect((await page.pageErrors()).map(String)).toEqual([]);
});
// #endregion
