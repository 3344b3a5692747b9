// Fails bug:unnamed-search-button: it checks only the control in the report.
import { expect, test } from '@playwright/test';

test('names the quantity', async ({ page }) => {
  await page.goto('/products/solo-tent');
  await expect(page.getByRole('combobox')).toHaveAccessibleName('Quantity');
});
