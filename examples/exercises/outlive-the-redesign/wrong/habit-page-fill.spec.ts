// Fails habit:css-locators: `page.fill` takes a selector as `locator` does.
import { expect, test } from '@playwright/test';

test('finds the rucksack among the packs', async ({ page }) => {
  await page.goto('/');
  const box = '[name=q]';
  await page.fill(box, 'pack');
  await page.getByRole('button', { name: 'Search' }).click();
  // The home page has a card for the rucksack too.
  await expect(page).toHaveURL('/search?q=pack');

  const rucksack = page
    .getByTestId('product-card')
    .filter({ hasText: 'Trekking Rucksack' });
  await expect(rucksack.getByTestId('price')).toHaveText('£140.00');

  await rucksack.getByRole('link', { name: 'Trekking Rucksack' }).click();
  await expect(page).toHaveURL('/products/trekking-rucksack');
});
