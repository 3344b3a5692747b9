import { expect, test, type Route } from '@playwright/test';

// #region handler
const noReviews = (route: Route) => route.fulfill({ json: [] });
// #endregion

// #region no-match
test('says when there are no reviews', async ({ page }) => {
  test.fail(true, 'expect(locator).toBeVisible() failed');
  await page.route('**/api/reviews/daypack', noReviews);
  await page.goto('/products/daypack/reviews');

  await expect(page.getByText('No reviews yet.')).toBeVisible();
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
  let openGate = () => {};
  const gate = new Promise<void>((resolve) => (openGate = resolve));
  await page.route('**/api/reviews/*', async (route) => {
    await gate;
    await route.continue();
  });
  await page.goto('/products/daypack/reviews');
  await expect(page.getByText('Loading reviews…')).toBeVisible();

  openGate();
  await expect(page.getByTestId('review')).toHaveCount(3);
  await expect(page.getByText('Loading reviews…')).toBeHidden();
});
// #endregion

test('makes fetch throw for an abort, and not for a 503', async ({ page }) => {
  await page.route(/busy/, (route) => route.fulfill({ status: 503 }));
  await page.route(
    (url) => url.pathname === '/broken',
    (route) => route.abort(),
  );
  await page.goto('/explore');
  const statusOf = (path: string) =>
    page.evaluate(async (url) => (await fetch(url)).status, path);

  expect(await statusOf('/busy')).toBe(503);
  await expect(statusOf('/broken')).rejects.toThrow('Failed to fetch');
});

test('reads a question mark in a glob as itself', async ({ page }) => {
  await page.route('**/api/reviews/daypac?*', noReviews);
  await page.goto('/products/daypack/reviews');

  await expect(page.getByTestId('review')).toHaveCount(3);
});
