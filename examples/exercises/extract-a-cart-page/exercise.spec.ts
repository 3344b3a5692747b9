import { expect, test } from '@playwright/test';
import { addToCart } from '../../support/shop-api.ts';

test.beforeEach(async ({ page }) => {
  await addToCart(page.request, 'daypack');
  await addToCart(page.request, 'enamel-mug');
});

test('charges for every mug', async ({ page }) => {
  await page.goto('/cart');
  const mug = page.getByTestId('cart-line').filter({ hasText: 'Enamel Mug' });

  await mug.getByLabel('Quantity').selectOption('3');

  await expect(page.getByTestId('subtotal')).toHaveText('£96.00');
});

test('removes one product and keeps the other', async ({ page }) => {
  await page.goto('/cart');
  const mug = page.getByTestId('cart-line').filter({ hasText: 'Enamel Mug' });

  await mug.getByRole('button', { name: 'Remove' }).click();

  await expect(page.getByTestId('cart-line')).toHaveText([/Daypack/]);
});
