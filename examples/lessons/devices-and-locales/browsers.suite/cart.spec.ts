import { expect, test } from '@playwright/test';

test('adds a daypack to the cart', async ({ page }) => {
  await page.goto('/products/daypack');
  await page.getByRole('button', { name: 'Add to cart' }).click();

  await expect(page.getByTestId('cart-count')).toHaveText('1');
});
