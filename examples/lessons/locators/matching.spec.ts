import { expect, test } from '@playwright/test';
import { addToCart } from '../../support/shop-api.ts';

// #region total
test('labels the total', async ({ page }) => {
  test.fail(true, 'strict mode violation');
  await addToCart(page.request, 'daypack');
  await page.goto('/cart');

  await expect(page.getByText('Total')).toBeVisible();
});
// #endregion

// #region exact
test('labels the total, as distinct from the subtotal', async ({ page }) => {
  await addToCart(page.request, 'daypack');
  await page.goto('/cart');

  await expect(page.getByText('Total', { exact: true })).toBeVisible();
  await expect(page.getByText(/^Total$/)).toBeVisible();
});
// #endregion

// #region or
for (const slug of ['daypack', 'solo-tent']) {
  test(`finishes loading the reviews of ${slug}`, async ({ page }) => {
    await page.goto(`/products/${slug}/reviews`);

    const review = page.getByTestId('review').first();
    const none = page.getByText('No reviews yet.').visible();
    await expect(review.or(none)).toBeVisible();
  });
}
// #endregion
