import { expect, test } from '@playwright/test';
import { shopConditions } from '../../support/conditions.ts';
import { addToCart } from '../../support/shop-api.ts';

test.describe('more time for the test', () => {
  // #region raised
  // The delivery quote takes eight seconds.
  test.use(shopConditions('delay:quote=8000'));

  test('allows two minutes for the total', async ({ page }) => {
    test.fail(true, 'Calculating…');
    test.setTimeout(120_000);
    await addToCart(page.request, 'daypack');
    await page.goto('/checkout');

    await expect(page.getByTestId('total')).toHaveText('£64.95');
  });
  // #endregion
});

test.describe('more time for the assertion', () => {
  // #region patient
  test.use(shopConditions('delay:quote=8000'));

  test('shows the total after a slow quote', async ({ page }) => {
    await addToCart(page.request, 'daypack');
    await page.goto('/checkout');

    // The carrier may take up to ten seconds to quote.
    const total = page.getByTestId('total');
    await expect(total).toHaveText('£64.95', { timeout: 15_000 });
  });
  // #endregion
});

// #region slow
test('has three times as long once marked slow', () => {
  const usual = test.info().timeout;

  test.slow();

  expect(test.info().timeout).toBe(usual * 3);
});
// #endregion
