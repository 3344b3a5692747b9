// Fails habit:positions: an index into `all()` is `first()` by another name.
import { expect, test } from '@playwright/test';

test('finds the rucksack among the packs', async ({ page }) => {
  await page.goto('/');
  await page.getByRole('searchbox', { name: 'Search products' }).fill('pack');
  await page.getByRole('button', { name: 'Search' }).click();
  // The home page has a card for the rucksack too.
  await expect(page).toHaveURL('/search?q=pack');

  const rucksack = page
    .getByTestId('product-card')
    .filter({ hasText: 'Trekking Rucksack' });
  await expect(rucksack.getByTestId('price')).toHaveText('£140.00');

  const links = await rucksack.getByRole('link').all();
  await links[0]?.click();
  await expect(page).toHaveURL('/products/trekking-rucksack');
});
