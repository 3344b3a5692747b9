import { expect, test } from '@playwright/test';
import { shopConditions } from '../../support/conditions.ts';

// The page adds this to its own window.
declare const window: { storeMap?: { ready: boolean } };

// The marker's position depends on the size of the window.
test.use({ viewport: { width: 1024, height: 640 } });
const AMBLESIDE = { x: 295, y: 261 };

test.describe('waiting for the canvas', () => {
  // #region blank
  test.use(shopConditions('delay:map=3500'));

  test('picks a store once the map is visible', async ({ page }) => {
    test.fail(true, 'Your store: Ambleside');
    await page.goto('/stores');
    const map = page.getByRole('img', { name: 'Map of our stores' });
    await expect(map).toBeVisible();

    await map.click({ position: AMBLESIDE });

    const chosen = page.getByTestId('chosen-store');
    await expect(chosen).toHaveText('Your store: Ambleside');
  });
  // #endregion
});

/* eslint-disable playwright/no-networkidle -- on trial in the experiment */
test('picks a store once the network is quiet', async ({ page }) => {
  await page.goto('/stores', { waitUntil: 'networkidle' });
  const map = page.getByRole('img', { name: 'Map of our stores' });

  await map.click({ position: AMBLESIDE });

  const chosen = page.getByTestId('chosen-store');
  await expect(chosen).toHaveText('Your store: Ambleside');
});
/* eslint-enable playwright/no-networkidle */

test.describe('waiting for the painting', () => {
  // #region painted
  test.use(shopConditions('delay:map=3500'));

  test('picks a store once the map is painted', async ({ page }) => {
    await page.goto('/stores');
    const map = page.getByRole('img', { name: 'Map of our stores' });
    await page.waitForFunction(() => window.storeMap?.ready);

    await map.click({ position: AMBLESIDE });

    const chosen = page.getByTestId('chosen-store');
    await expect(chosen).toHaveText('Your store: Ambleside');
  });
  // #endregion
});

test.describe('a timeout in second place', () => {
  /* eslint-disable playwright/no-unsafe-references -- it is the page's window */
  // #region second-place
  // The map takes 3.5 s to arrive.
  test.use(shopConditions('delay:map=3500'));

  test('gives the map 100 ms', async ({ page }) => {
    await page.goto('/stores');

    await page.waitForFunction(() => window.storeMap?.ready, { timeout: 100 });

    expect(await page.evaluate(() => window.storeMap?.ready)).toBe(true);
  });
  // #endregion
  /* eslint-enable playwright/no-unsafe-references */
});

test.describe('a timeout in third place', () => {
  /* eslint-disable playwright/expect-expect -- the wait itself fails */
  // #region third-place
  test.use(shopConditions('delay:map=3500'));

  test('gives up on the map after 100 ms', async ({ page }) => {
    test.fail(true, 'page.waitForFunction: Timeout 100ms exceeded');
    await page.goto('/stores');

    await page.waitForFunction(() => window.storeMap?.ready, undefined, {
      timeout: 100,
    });
  });
  // #endregion
  /* eslint-enable playwright/expect-expect */
});

test('hands its function one value, and stops if it throws', async ({
  page,
}) => {
  const store = 'Ambleside';

  await page.waitForFunction((name) => name === 'Ambleside', store);

  await expect(page.waitForFunction(() => store)).rejects.toThrow(
    'store is not defined',
  );
});
