import { expect, test } from '@playwright/test';
import { shopConditions } from '../../support/conditions.ts';
import { addToCart } from '../../support/shop-api.ts';

test.describe('as on the build server', () => {
  test.use(shopConditions('delay:promo=3000'));

  // #region failure
  test('carries a discount through to checkout', async ({ page }) => {
    test.fail(true, 'Received: "£64.95"');
    await addToCart(page.request, 'daypack');
    await page.goto('/cart');
    await page.getByLabel('Promo code').fill('TRAIL10');
    await page.getByRole('button', { name: 'Apply' }).click();
    await page.getByRole('link', { name: 'Go to checkout' }).click();

    const total = page.getByTestId('total');
    await expect(total).toContainText('£');
    await expect(total).toHaveText('£58.95');
  });
  // #endregion

  /* eslint-disable playwright/no-wait-for-timeout -- a temporary probe */
  // #region paused
  test('stops for five seconds after applying the code', async ({ page }) => {
    await addToCart(page.request, 'daypack');
    await page.goto('/cart');
    await page.getByLabel('Promo code').fill('TRAIL10');
    await page.getByRole('button', { name: 'Apply' }).click();
    await page.waitForTimeout(5000);
    await page.getByRole('link', { name: 'Go to checkout' }).click();

    const total = page.getByTestId('total');
    await expect(total).toContainText('£');
    await expect(total).toHaveText('£58.95');
  });
  // #endregion
  /* eslint-enable playwright/no-wait-for-timeout */

  // #region fixed
  test('sees the code applied before leaving the cart', async ({ page }) => {
    await addToCart(page.request, 'daypack');
    await page.goto('/cart');
    await page.getByLabel('Promo code').fill('TRAIL10');
    await page.getByRole('button', { name: 'Apply' }).click();
    await expect(page.getByRole('status')).toContainText('TRAIL10 applied');
    await page.getByRole('link', { name: 'Go to checkout' }).click();

    await expect(page.getByTestId('total')).toHaveText('£58.95');
  });
  // #endregion
});

test.describe('with a code that never arrives in time', () => {
  test.use(shopConditions('delay:promo=30000'));

  test('pictures the checkout without its discount', async ({ page }) => {
    await addToCart(page.request, 'daypack');
    await page.goto('/cart');
    await page.getByLabel('Promo code').fill('TRAIL10');
    await page.getByRole('button', { name: 'Apply' }).click();
    await page.getByRole('link', { name: 'Go to checkout' }).click();
    await expect(page.getByTestId('total')).toHaveText('£64.95');

    // #region screenshot
    await test.info().attach('checkout', {
      body: await page.screenshot({ fullPage: true }),
      contentType: 'image/png',
    });
    // #endregion
  });
});
