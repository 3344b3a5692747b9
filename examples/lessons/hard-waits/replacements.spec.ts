import { expect, test } from '@playwright/test';
import { shopConditions } from '../../support/conditions.ts';
import { addToCart } from '../../support/shop-api.ts';

test.describe('a change on the server', () => {
  test.use(shopConditions('delay:cart=200'));

  // #region poll
  test('stores the item on the server', async ({ page }) => {
    await page.goto('/products/daypack');
    await page.getByRole('button', { name: 'Add to cart' }).click();

    await expect
      .poll(async (): Promise<unknown> => {
        const response = await page.request.get('/api/cart');
        return response.json();
      })
      .toMatchObject({ count: 1 });
  });
  // #endregion
});

test.describe('an expired code, on a broken shop', () => {
  /* eslint-disable playwright/no-wait-for-timeout -- the mistake on show */
  // #region false-pass
  // This shop is slow, and it wrongly accepts expired codes.
  test.use(shopConditions('delay:promo=3000, bug:expired-promo-accepted'));

  test('gives no discount for an expired code', async ({ page }) => {
    await addToCart(page.request, 'daypack');
    await page.goto('/cart');
    await page.getByLabel('Promo code').fill('WINTER25');
    await page.getByRole('button', { name: 'Apply' }).click();

    await page.waitForTimeout(500);
    await expect(page.getByTestId('discount')).toBeHidden();
  });
  // #endregion
  /* eslint-enable playwright/no-wait-for-timeout */

  // #region caught
  test('waits for a refusal that does not come', async ({ page }) => {
    test.fail(true, 'That code has expired.');
    await addToCart(page.request, 'daypack');
    await page.goto('/cart');
    await page.getByLabel('Promo code').fill('WINTER25');
    await page.getByRole('button', { name: 'Apply' }).click();

    // Fails here
    await expect(page.getByRole('alert')).toHaveText('That code has expired.');
    await expect(page.getByTestId('discount')).toBeHidden();
  });
  // #endregion
});

test.describe('an expired code, on a sound shop', () => {
  // #region refusal
  test.use(shopConditions('delay:promo=3000'));

  test('refuses an expired code', async ({ page }) => {
    await addToCart(page.request, 'daypack');
    await page.goto('/cart');
    await page.getByLabel('Promo code').fill('WINTER25');
    await page.getByRole('button', { name: 'Apply' }).click();

    await expect(page.getByRole('alert')).toHaveText('That code has expired.');
    await expect(page.getByTestId('discount')).toBeHidden();
  });
  // #endregion
});
