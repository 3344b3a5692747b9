import { expect, test } from '@playwright/test';

test('counts each mug that is added to the cart', async ({ page }) => {
  await page.goto('/products/enamel-mug');
  const add = page.getByRole('button', { name: 'Add to cart' });
  const count = page.getByTestId('cart-count');

  await add.click();
  await expect(count).toHaveText('1');

  await add.click();
  await expect(count).toHaveText('2');
});
