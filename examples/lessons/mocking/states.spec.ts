import { expect, test, type Route } from '@playwright/test';

// #region handler
const noReviews = (route: Route) => route.fulfill({ json: [] });
// #endregion

// #region no-match
test('says when there are no reviews', async ({ page }) => {
  test.fail(true, 'expect(locator).toBeVisible() failed');
  await page.route('**/api/reviews/daypack', noReviews);
  await page.goto('/products/daypack/reviews');

  await expect(page.getByText('No reviews yet.')).toBeVisible({ timeout: 500 });
});
// #endregion

// #region empty
test('says when the list is empty', async ({ page }) => {
  await page.route('**/api/reviews/daypack?*', noReviews);
  await page.goto('/products/daypack/reviews');

  await expect(page.getByText('No reviews yet.')).toBeVisible();
});
// #endregion

// #region outage
test('recovers when the reviews come back', async ({ page }) => {
  await page.route(
    '**/api/reviews/*',
    (route) => route.fulfill({ status: 503, json: { error: 'Too busy.' } }),
    { times: 1 },
  );
  await page.goto('/products/daypack/reviews');
  await expect(page.getByRole('alert')).toHaveText(
    'We could not load the reviews.',
  );

  await page.getByRole('button', { name: 'Try again' }).click();
  await expect(page.getByTestId('review')).toHaveCount(3);
});
// #endregion

// #region loading
test('says that it is loading until the reviews arrive', async ({ page }) => {
  const gate = Promise.withResolvers<undefined>();
  await page.route('**/api/reviews/*', async (route) => {
    await gate.promise;
    await route.continue();
  });
  await page.goto('/products/daypack/reviews');
  await expect(page.getByText('Loading reviews…')).toBeVisible();

  gate.resolve(undefined);
  await expect(page.getByTestId('review')).toHaveCount(3);
  await expect(page.getByText('Loading reviews…')).toBeHidden();
});
// #endregion
