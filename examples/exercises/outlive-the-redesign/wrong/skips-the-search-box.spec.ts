// Fails task:1: an address has taken the place of two locators.
import { expect, test } from '@playwright/test';

test('finds the rucksack among the packs', async ({ page }) => {
  await page.goto('/search?q=pack');
  await page.getByRole('link', { name: 'Trekking Rucksack' }).click();
  await expect(page).toHaveURL('/products/trekking-rucksack');
});
