import { expect, test } from '@playwright/test';

// #region request
test('reports a visit to the offers page', async ({ page }) => {
  const requestPromise = page.waitForRequest('**/peakmetrics/collect');
  await page.goto('/offers');
  const request = await requestPromise;

  expect(request.postDataJSON()).toEqual({
    event: 'pageview',
    path: '/offers',
  });
});
// #endregion

// #region url
test('puts the search in the address', async ({ page }) => {
  await page.goto('/');
  await page.getByRole('searchbox').fill('tent');
  await page.getByRole('button', { name: 'Search' }).click();

  await expect(page).toHaveURL('/search?q=tent');
});
// #endregion

// #region popup
test('opens the care guide in a new tab', async ({ page }) => {
  await page.goto('/explore');

  const tabPromise = page.waitForEvent('popup');
  await page.getByRole('link', { name: 'Tent care' }).click();
  const tab = await tabPromise;

  await expect(tab).toHaveURL('/tent-care');
});
// #endregion
