import { expect, test, type Route } from '@playwright/test';

const noReviews = (route: Route) => route.fulfill({ json: [] });

// #region continue
test('mocks the reviews and notes each API call', async ({ page }) => {
  test.fail(true, 'expect(locator).toBeVisible() failed');
  const calls: string[] = [];
  await page.route('**/api/reviews/*', noReviews);
  await page.route('**/api/**', (route) => {
    calls.push(route.request().url());
    return route.continue();
  });
  await page.goto('/products/daypack/reviews');

  await expect.poll(() => calls).toHaveLength(1);
  await expect(page.getByText('No reviews yet.')).toBeVisible({ timeout: 500 });
});
// #endregion

// #region fallback
test('notes each API call and passes it to the mock', async ({ page }) => {
  const calls: string[] = [];
  await page.route('**/api/reviews/*', noReviews);
  await page.route('**/api/**', (route) => {
    calls.push(route.request().url());
    return route.fallback();
  });
  await page.goto('/products/daypack/reviews');

  await expect.poll(() => calls).toHaveLength(1);
  await expect(page.getByText('No reviews yet.')).toBeVisible();
});
// #endregion
