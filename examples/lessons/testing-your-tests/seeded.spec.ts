import { expect, test } from '@playwright/test';
import { shopConditions } from '../../support/conditions.ts';
import { addToCart } from '../../support/shop-api.ts';

test.describe('a Remove button that takes too much', () => {
  // #region one-line
  // On this shop, removing one line removes them all.
  test.use(shopConditions('bug:remove-clears-cart'));

  test('removes the daypack', async ({ page }) => {
    await addToCart(page.request, 'daypack');
    await page.goto('/cart');
    await page.getByRole('button', { name: 'Remove Daypack' }).click();

    await expect(page.getByTestId('cart-line')).toHaveCount(0);
  });
  // #endregion

  // #region two-lines
  test('keeps the mug when the daypack goes', async ({ page }) => {
    test.fail(true, 'Received: 0');
    await addToCart(page.request, 'daypack');
    await addToCart(page.request, 'enamel-mug');
    await page.goto('/cart');
    await page.getByRole('button', { name: 'Remove Daypack' }).click();

    await expect(page.getByRole('status')).toHaveText('Cart updated.');
    await expect(page.getByTestId('cart-line')).toHaveCount(1);
  });
  // #endregion
});

test.describe('a subtotal that ignores quantities', () => {
  // #region circular
  // This shop charges for one mug, however many you buy.
  test.use(shopConditions('bug:quantity-ignored'));

  test('totals three mugs', async ({ request }) => {
    const cart = await addToCart(request, 'enamel-mug', 3);

    expect(cart.count).toBe(3);
    expect(cart.total).toBe(cart.subtotal + cart.delivery);
  });
  // #endregion
});
