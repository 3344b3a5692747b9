import { AxeBuilder } from '@axe-core/playwright';
import { expect, test } from '@playwright/test';

test('names every control on a product page', async ({ page }) => {
  await page.goto('/products/solo-tent');

  const { violations } = await new AxeBuilder({ page }).analyze();

  expect(violations).toEqual([]);
});

test('gives focus back after a review is posted', async ({ page }) => {
  await page.goto('/products/solo-tent/reviews');
  const write = page.getByRole('button', { name: 'Write a review' });
  await write.press('Enter');
  await page.getByLabel('Nickname').fill('Heather');
  await page.getByLabel('Comment').fill('Dry all night.');

  await page.getByRole('button', { name: 'Post review' }).press('Enter');

  await expect(page.getByRole('status')).toHaveText('Review posted.');
  await expect(write).toBeFocused();
});
