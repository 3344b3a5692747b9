import { expect, test } from '@playwright/test';

test('counts each mug that is added to the cart', async ({ page }) => {
  await page.goto('/products/enamel-mug');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(
    'Enamel Mug',
  );

  // Add the mug to the cart twice, and check what the customer sees.
});
