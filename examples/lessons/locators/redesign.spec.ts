import { expect, test } from '@playwright/test';
import { shopConditions } from '../../support/conditions.ts';

// #region copied
test.use(shopConditions('redesign'));
test.use({ actionTimeout: 5000 });

test('adds a tent by its CSS path', async ({ page }) => {
  test.fail(true, "waiting for locator('.product-card:nth-child(1)");
  await page.goto('/categories/tents');

  // Fails here
  await page
    .locator('.product-card:nth-child(1) > .card-body > .add-to-cart')
    .click();

  await expect(page.getByTestId('cart-count')).toHaveText('1');
});
// #endregion

// #region first
test('adds the Ridgeline Tent', async ({ page }) => {
  test.fail(true, 'Received: "Added Basecamp Tent to your cart."');
  await page.goto('/categories/tents');

  await page.getByRole('button', { name: 'Add to cart' }).first().click();

  await expect(page.getByTestId('cart-count')).toHaveText('1');
  await expect(page.getByRole('status')).toHaveText(
    'Added Ridgeline Tent to your cart.',
  );
});
// #endregion

// #region filter
test('adds the Ridgeline Tent from its card', async ({ page }) => {
  await page.goto('/categories/tents');

  const card = page
    .getByRole('listitem')
    .filter({ has: page.getByRole('heading', { name: 'Ridgeline Tent' }) });
  await card.getByRole('button', { name: 'Add to cart' }).click();

  await expect(page.getByRole('status')).toHaveText(
    'Added Ridgeline Tent to your cart.',
  );
});
// #endregion
