import { expect, test } from '@playwright/test';

// #region smoke
test('shows the catalogue', { tag: '@smoke' }, async ({ page }) => {
  await page.goto('/');

  await expect(page.getByRole('heading', { level: 1 })).toHaveText(
    'Gear for the long way up',
  );
  await expect(page.getByTestId('product-card')).not.toHaveCount(0);
});
// #endregion
