import { expect, test } from '@playwright/test';
import { shopConditions } from '../../support/conditions.ts';

test.describe('clicking at once', () => {
  // #region lost-click
  // The page appears at once, and its scripts start 3.5 s later.
  test.use(shopConditions('late-hydration=3500'));

  test('clicks as soon as the button is there', async ({ page }) => {
    test.fail(true, 'Received: "0"');
    await page.goto('/products/daypack');
    await page.getByRole('button', { name: 'Add to cart' }).click();

    await expect(page.getByTestId('cart-count')).toHaveText('1');
  });
  // #endregion
});

test.describe('waiting for the scripts', () => {
  // #region hydrated
  test.use(shopConditions('late-hydration=3500'));

  test('clicks once the page says that it is ready', async ({ page }) => {
    await page.goto('/products/daypack');
    const body = page.locator('body');
    await expect(body).toHaveAttribute('data-hydrated', 'true');
    await page.getByRole('button', { name: 'Add to cart' }).click();

    await expect(page.getByTestId('cart-count')).toHaveText('1');
  });
  // #endregion
});
