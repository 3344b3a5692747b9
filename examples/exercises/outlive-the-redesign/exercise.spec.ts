import { expect, test } from '@playwright/test';

test('finds the rucksack among the packs', async ({ page }) => {
  await page.goto('/');
  await page.locator('form.search > input').fill('pack');
  await page.locator('form.search > .button').click();

  const rucksack = page.locator('.product-grid > li').nth(1);
  await expect(rucksack.locator('.card-body > .price')).toHaveText('£140.00');

  await rucksack.locator('h2 > a').click();
  await expect(page).toHaveURL('/products/trekking-rucksack');
});
