import { expect, test } from '@playwright/test';

// #region path
test.use({ baseURL: `${process.env.SHOP_URL ?? ''}/categories/` });

test('opens the tents', async ({ page }) => {
  test.fail(true, 'Received: "/tents"');
  await page.goto('/tents');

  expect(new URL(page.url()).pathname).toBe('/categories/tents');
});
// #endregion

// #region relative
test('keeps the path of the base for a relative address', async ({ page }) => {
  await page.goto('./tents');

  expect(new URL(page.url()).pathname).toBe('/categories/tents');
});
// #endregion

test.describe(() => {
  // #region no-slash
  test.use({ baseURL: `${process.env.SHOP_URL ?? ''}/categories` });

  test('loses the last part of a base with no slash', async ({ request }) => {
    const response = await request.get('./tents');

    expect(new URL(response.url()).pathname).toBe('/tents');
  });
  // #endregion
});
