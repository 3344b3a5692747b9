import { expect, test } from '@playwright/test';

test('waits for the save, and for what it changes', async ({ page }) => {
  await page.goto('/products/daypack');
  const add = page.getByRole('button', { name: 'Add to cart' });

  // #region response
  const saved = page.waitForResponse('**/api/cart/items');
  await add.click();
  expect((await saved).ok()).toBe(true);
  // #endregion

  // #region to-pass
  await expect(async () => {
    const cart = await page.request.get('/api/cart');
    expect(await cart.json()).toMatchObject({ count: 1 });
  }).toPass({ timeout: 10_000 });
  // #endregion
});

test('shows an alert when the reviews fail', async ({ page }) => {
  // #region mock
  await page.route('**/api/reviews/*', async (route) => {
    await route.fulfill({ status: 500, json: {} });
  });
  await page.goto('/products/daypack/reviews');
  await expect(page.getByText('could not load')).toBeVisible();
  // #endregion
});
