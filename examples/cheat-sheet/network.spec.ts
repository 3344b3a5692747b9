import { expect, test } from '@playwright/test';
import { createCustomer } from '../support/shop-api.ts';

test('waits for the save, and for what it changes', async ({ page }) => {
  await page.goto('/products/daypack');
  const add = page.getByRole('button', { name: 'Add to cart' });

  // #region response
  const saved = page.waitForResponse('**/api/cart/items');
  await add.click();
  expect((await saved).ok()).toBe(true);
  // #endregion

  // #region to-pass
  await expect(async () => {
    const cart = await page.request.get('/api/cart');
    expect(await cart.json()).toMatchObject({ count: 1 });
  }).toPass({ timeout: 10_000 });
  // #endregion
});

test('shows an alert when the reviews fail', async ({ page }) => {
  // #region mock
  await page.route('**/api/reviews/*', async (route) => {
    await route.fulfill({ status: 500, json: {} });
  });
  await page.goto('/products/daypack/reviews');
  await expect(page.getByText('could not load')).toBeVisible();
  // #endregion
});

test('starts a new context signed in', async ({ browser, request }) => {
  const { email, password } = await createCustomer(request);

  // #region stored-state
  const data = { email, password };
  await request.post('/api/session', { data });
  const storageState = await request.storageState();
  const context = await browser.newContext({ storageState });
  // #endregion

  await expect(await context.request.get('/api/profile')).toBeOK();
  await context.close();
});
