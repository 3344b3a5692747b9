// Fails bug:add-stuck-after-failure: both tries reach the shop.
import { expect, test } from '@playwright/test';

test('adds a second torch', async ({ page }) => {
  await page.goto('/products/head-torch');
  await page.getByRole('button', { name: 'Add to cart' }).click();
  await expect(page.getByTestId('cart-count')).toHaveText('1');
  await page.getByRole('button', { name: 'Add to cart' }).click();
  await expect(page.getByTestId('cart-count')).toHaveText('2');
});
