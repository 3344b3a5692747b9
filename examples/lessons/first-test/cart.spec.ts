// #region first
import { expect, test } from '@playwright/test';

test('adding a tent updates the cart count', async ({ page }) => {
  // Arrange
  await page.goto('/products/solo-tent');

  // Act
  await page.getByRole('button', { name: 'Add to cart' }).click();

  // Assert
  await expect(page.getByTestId('cart-count')).toHaveText('1');
});
// #endregion

// #region ambiguous
test('adds a tent from the list', async ({ page }) => {
  test.fail(true, 'strict mode violation');
  await page.goto('/categories/tents');

  // Fails here
  await page.getByRole('button', { name: 'Add to cart' }).click();

  await expect(page.getByTestId('cart-count')).toHaveText('1');
});
// #endregion

// #region named
test('adds the Solo Tent from the list', async ({ page }) => {
  await page.goto('/categories/tents');

  const card = page.getByRole('listitem').filter({ hasText: 'Solo Tent' });
  await card.getByRole('button', { name: 'Add to cart' }).click();

  await expect(page.getByRole('status')).toHaveText(
    'Added Solo Tent to your cart.',
  );
});
// #endregion

// #region early-locator
test('names the heading before opening the page', async ({ page }) => {
  const heading = page.getByRole('heading', { level: 1 });

  await page.goto('/products/solo-tent');

  await expect(heading).toHaveText('Solo Tent');
});
// #endregion
