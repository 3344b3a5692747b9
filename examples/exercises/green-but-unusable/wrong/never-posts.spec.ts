// Fails task:1: it leaves the drawer without posting a review.
import { expect, test } from '@playwright/test';

test('gives focus back', async ({ page }) => {
  await page.goto('/products/solo-tent/reviews');
  const write = page.getByRole('button', { name: 'Write a review' });
  await write.press('Enter');
  await page.getByLabel('Nickname').press('Escape');
  await expect(write).toBeFocused();
});
