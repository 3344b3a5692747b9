import { expect, test, type Request } from '@playwright/test';
import { setShopConditions, shopConditions } from '../../support/conditions.ts';
import { weigh } from './weight.ts';

test.describe('on the busy server', () => {
  // #region budget
  test.use(shopConditions('delay:page=3000'));

  test('keeps the catalogue within its budget', async ({ page }) => {
    const requests: Request[] = [];
    page.on('request', (request) => requests.push(request));
    await page.goto('/');
    await expect(page.getByTestId('product-card')).toHaveCount(12);

    const { bytes, heaviest } = await weigh(requests);
    expect(requests.length).toBeLessThanOrEqual(25);
    expect(bytes, heaviest).toBeLessThan(120_000);
  });
  // #endregion
});

// #region heavy
test('weighs the catalogue after a careless import', async ({ page }) => {
  test.fail(true, '/assets/everything.js');
  await setShopConditions(page, 'bug:heavy-payload');
  const requests: Request[] = [];
  page.on('request', (request) => requests.push(request));
  await page.goto('/');

  const { bytes, heaviest } = await weigh(requests);
  expect(bytes, heaviest).toBeLessThan(120_000);
});
// #endregion

// #region second-page
test('weighs the catalogue after another page', async ({ page }) => {
  await setShopConditions(page, 'bug:heavy-payload');
  await page.goto('/sign-in');

  const requests: Request[] = [];
  page.on('request', (request) => requests.push(request));
  await page.goto('/');

  const { bytes, heaviest } = await weigh(requests);
  expect(bytes, heaviest).toBeLessThan(120_000);
});
// #endregion

// #region routed
test('downloads the script again once there is a route', async ({ page }) => {
  await setShopConditions(page, 'bug:heavy-payload');
  await page.route('**/logo.svg', (route) => route.continue());
  await page.goto('/sign-in');

  const requests: Request[] = [];
  page.on('request', (request) => requests.push(request));
  await page.goto('/');

  expect((await weigh(requests)).bytes).toBeGreaterThan(1_000_000);
});
// #endregion

// #region calls
test('adds to the cart with one call', async ({ page }) => {
  await page.goto('/products/daypack');
  const calls: string[] = [];
  page.on('request', (request) => {
    const { pathname } = new URL(request.url());
    calls.push(`${request.method()} ${pathname}`);
  });

  await page.getByRole('button', { name: 'Add to cart' }).click();
  await expect(page.getByRole('status')).toContainText('Added Daypack');

  const toApi = calls.filter((call) => call.includes('/api/'));
  expect(toApi).toEqual(['POST /api/cart/items']);
});
// #endregion
