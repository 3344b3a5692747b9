import { expect, test } from '@playwright/test';

// #region map
test('changes a cart that was made through the API', async ({ page }) => {
  const added = await page.request.post('/api/cart/items', {
    data: { slug: 'daypack' },
  });
  await expect(added).toBeOK();
  await page.goto('/cart');

  const line = page.getByTestId('cart-line').filter({ hasText: 'Daypack' });
  await expect(line).toHaveCount(1);
  await line.getByLabel('Quantity').selectOption('2');
  await expect(line.getByTestId('line-total')).toHaveText('£120.00');

  const code = page.getByLabel('Promo code');
  await code.fill('TRAIL10');
  await expect(code).toHaveValue('TRAIL10');
  await code.press('Enter');
  await expect(page.getByRole('status')).toContainText('TRAIL10 applied');

  await page.getByRole('link', { name: 'Go to checkout' }).click();
  await expect(page).toHaveURL(/\/checkout/);
});

test('shows a stubbed list of reviews', async ({ page }) => {
  await page.route('**/api/reviews/*', (route) => route.fulfill({ json: [] }));
  await page.goto('/products/daypack/reviews');

  await expect(page.getByText('No reviews yet.')).toBeVisible();
});
// #endregion

test.describe('waiting for the save', () => {
  test.use({ actionTimeout: 5000 });

  // #region late-wait
  test('waits for the save after clicking', async ({ page }) => {
    test.fail(true, 'page.waitForResponse: Timeout 5000ms exceeded');
    await page.goto('/products/daypack');

    await page.getByRole('button', { name: 'Add to cart' }).click();
    await expect(page.getByTestId('cart-count')).toHaveText('1');
    await page.waitForResponse('**/api/cart/items');
  });
  // #endregion

  // #region early-wait
  test('listens for the save before clicking', async ({ page }) => {
    await page.goto('/products/daypack');

    const saved = page.waitForResponse('**/api/cart/items');
    await page.getByRole('button', { name: 'Add to cart' }).click();
    await expect(page.getByTestId('cart-count')).toHaveText('1');
    expect((await saved).ok()).toBe(true);
  });
  // #endregion
});
