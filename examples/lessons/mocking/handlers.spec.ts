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
  await expect(page.getByText('No reviews yet.')).toBeVisible();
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

test("tries the page's routes, the context's, then the server", async ({
  page,
  context,
}) => {
  const order: string[] = [];
  const note = (name: string) => (route: Route) => {
    order.push(name);
    return route.fallback();
  };
  await page.route('**/api/reviews/*', note('page'));
  await context.route('**/api/reviews/*', note('context'));
  await page.goto('/products/daypack/reviews');

  await expect(page.getByTestId('review')).toHaveCount(3);
  expect(order).toEqual(['page', 'context']);
});
