// Fails bug:first-add-uncounted: it never looks after the first click.
import { expect, test } from '@playwright/test';

test('counts two mugs', async ({ page }) => {
  await page.goto('/products/enamel-mug');
  await page.getByRole('button', { name: 'Add to cart' }).click();
  await expect(page.getByRole('status')).toContainText('Added');
  await page.getByRole('button', { name: 'Add to cart' }).click();
  await expect(page.getByTestId('cart-count')).toHaveText('2');
});
