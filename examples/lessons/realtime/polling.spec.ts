import { expect, test } from '@playwright/test';

// #region polling
test('follows the wind as it rises', async ({ page }) => {
  let mph = 12;
  await page.route('**/api/report/wind', (route) =>
    route.fulfill({ json: { mph } }),
  );
  await page.goto('/trail-report');
  await expect(page.getByTestId('wind')).toHaveText('12 mph');

  mph = 60;
  await expect(page.getByTestId('wind')).toHaveText('60 mph');
});
// #endregion
