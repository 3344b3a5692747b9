import { expect, test } from '@playwright/test';
import { setShopConditions } from '../../support/conditions.ts';
import { addToCart, placeOrder } from '../../support/shop-api.ts';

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

test('hears of a request that has no answer yet', async ({ page }) => {
  await setShopConditions(page, 'delay:reviews=30000');
  const requestPromise = page.waitForRequest('**/api/reviews/*');
  await page.goto('/products/daypack/reviews');
  await requestPromise;

  await expect(page.getByText('Loading reviews…')).toBeVisible();
});

test('hears of a response whose body has not ended', async ({ page }) => {
  await addToCart(page.request, 'daypack');
  const { number } = await placeOrder(page.request);
  // This response stays open until the order is delivered.
  const responsePromise = page.waitForResponse('**/api/tracking/*');
  await page.goto(`/orders/${number}/tracking`);

  expect((await responsePromise).status()).toBe(200);
  await expect(page.getByTestId('connection')).toHaveText('Connected');
});

test('accepts the present address, and waits for load', async ({ page }) => {
  await setShopConditions(page, 'delay:analytics=1000');
  await page.goto('/offers', { waitUntil: 'commit' });

  await page.waitForURL('/offers');

  expect(await page.evaluate(() => document.readyState)).toBe('complete');
});
