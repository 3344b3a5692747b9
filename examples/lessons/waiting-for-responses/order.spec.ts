import { expect, test } from '@playwright/test';
import { shopConditions } from '../../support/conditions.ts';

// A wait that hears nothing would otherwise last as long as the test.
test.use({ actionTimeout: 6000 });

test.describe('on a slow shop', () => {
  // #region click-first
  test.use(shopConditions('delay:cart=2500'));

  test('clicks, then listens', async ({ page }) => {
    await page.goto('/products/daypack');
    await page.getByRole('button', { name: 'Add to cart' }).click();

    const response = await page.waitForResponse('**/api/cart/items');
    expect(await response.json()).toMatchObject({ subtotal: 6000 });
  });
  // #endregion
});

// #region too-late
test('clicks, checks the count, then listens', async ({ page }) => {
  test.fail(true, 'while waiting for event "response"');
  await page.goto('/products/daypack');
  await page.getByRole('button', { name: 'Add to cart' }).click();
  await expect(page.getByTestId('cart-count')).toHaveText('1');

  await page.waitForResponse('**/api/cart/items');
});
// #endregion

// #region listen-first
test('listens, then clicks', async ({ page }) => {
  await page.goto('/products/daypack');

  const responsePromise = page.waitForResponse('**/api/cart/items');
  await page.getByRole('button', { name: 'Add to cart' }).click();
  await expect(page.getByTestId('cart-count')).toHaveText('1');
  const response = await responsePromise;

  expect(await response.json()).toMatchObject({ subtotal: 6000 });
});
// #endregion
