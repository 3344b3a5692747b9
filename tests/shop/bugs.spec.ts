/** The bugs that only a browser can see, each beside the healthy shop. */
import { expect, test } from '@playwright/test';
import { setShopConditions } from '../../examples/support/conditions.ts';
import { addToCart } from '../../examples/support/shop-api.ts';
import { hold } from './hold.ts';

for (const [conditions, total, count, discount] of [
  ['', '£108.00', '2', '-£12.00'],
  ['bug:stale-total', '£64.95', '2', '-£12.00'],
  ['bug:stale-cart-count', '£108.00', '1', '-£12.00'],
  ['bug:apply-not-wired', '£120.00', '2', '-£0.00'],
]) {
  test(`the cart after a code and a change [${conditions}]`, async ({
    page,
  }) => {
    await setShopConditions(page, conditions);
    await addToCart(page.request, 'daypack');
    await page.goto('/cart');
    await page.getByLabel('Promo code').fill('TRAIL10');
    await page.getByRole('button', { name: 'Apply' }).click();
    await page.getByLabel('Quantity').selectOption('2');
    await expect(page.getByTestId('subtotal')).toHaveText('£120.00');
    await expect(page.getByTestId('discount')).toHaveText(discount);
    await expect(page.getByTestId('total')).toHaveText(total);
    await expect(page.getByTestId('cart-count')).toHaveText(count);
  });
}

for (const [conditions, count] of [
  ['', 1],
  ['bug:stale-suggestions', 4],
]) {
  test(`suggestions after a late answer [${conditions}]`, async ({ page }) => {
    await setShopConditions(page, conditions);
    const release = await hold(page, /q=tent$/);
    const suggestions = page.getByTestId('suggestions').getByRole('link');
    await page.goto('/');
    await page.getByRole('searchbox').fill('tent');
    await page.getByRole('searchbox').fill('tent solo');
    await expect(suggestions).toHaveText(['Solo Tent']);
    release();
    await expect(page.getByRole('search')).toHaveAttribute(
      'aria-busy',
      'false',
    );
    await expect(suggestions).toHaveCount(count);
  });
}
