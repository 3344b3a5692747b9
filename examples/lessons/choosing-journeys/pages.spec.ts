import { expect, test } from '@playwright/test';
import { addToCart } from '../../support/shop-api.ts';

// #region tour
test('shows every page', async ({ page }) => {
  await addToCart(page.request, 'daypack');
  const heading = page.getByRole('heading', { level: 1 });

  await page.goto('/products/daypack');
  await expect(heading).toHaveText('Daypack');
  await page.goto('/cart');
  await expect(heading).toHaveText('Your cart');
  await page.goto('/sign-in');
  await expect(heading).toHaveText('Sign in');
  await page.goto('/checkout');
  await expect(heading).toHaveText('Checkout');
});
// #endregion
