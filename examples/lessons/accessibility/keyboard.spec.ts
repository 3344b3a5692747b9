import { expect, test } from '@playwright/test';
import { setShopConditions } from '../../support/conditions.ts';

// #region quiet
test('adds two daypacks', async ({ page }) => {
  await setShopConditions(page, 'bug:unlabelled-quantity');
  await page.goto('/products/daypack');

  await page.getByRole('combobox').selectOption('2');
  await page.getByRole('button', { name: 'Add to cart' }).click();

  await expect(page.getByTestId('cart-count')).toHaveText('2');
});
// #endregion

// #region press
test('presses a button that Tab never reaches', async ({ page }) => {
  await page.setContent(`
    <button tabindex="-1" onclick="this.textContent = 'Added'">Add</button>`);
  const button = page.getByRole('button');

  await page.keyboard.press('Tab');
  await expect(button).not.toBeFocused();

  await button.press('Enter');
  await expect(button).toHaveText('Added');
});
// #endregion

// #region path
test('adds to the cart by keyboard alone', async ({ page }) => {
  await page.goto('/products/daypack');

  await page.keyboard.press('Tab');
  await expect(page.getByRole('link', { name: 'Skip to' })).toBeFocused();
  await page.keyboard.press('Enter');

  for (const stop of [
    page.getByRole('link', { name: 'Packs' }),
    page.getByRole('combobox', { name: 'Quantity' }),
    page.getByRole('button', { name: 'Add to cart' }),
  ]) {
    await page.keyboard.press('Tab');
    await expect(stop).toBeFocused();
  }
  await page.keyboard.press('Enter');

  await expect(page.getByRole('status')).toContainText('Added Daypack');
});
// #endregion

// #region focus-lost
test('gives focus back when the drawer closes', async ({ page }) => {
  test.fail(true, 'inactive');
  await setShopConditions(page, 'bug:focus-lost');
  await page.goto('/products/daypack/reviews');
  const opener = page.getByRole('button', { name: 'Write a review' });
  const drawer = page.getByRole('dialog', { name: 'Your review' });

  await opener.press('Enter');
  await expect(drawer.getByRole('button', { name: 'Close' })).toBeFocused();
  await page.keyboard.press('Escape');

  await expect(drawer).toBeHidden();
  await expect(opener).toBeFocused();
});
// #endregion

test('gives focus back on a healthy shop', async ({ page }) => {
  await page.goto('/products/daypack/reviews');
  const opener = page.getByRole('button', { name: 'Write a review' });

  await opener.press('Enter');
  await expect(page.getByRole('button', { name: 'Close' })).toBeFocused();
  await page.keyboard.press('Escape');

  await expect(opener).toBeFocused();
});
