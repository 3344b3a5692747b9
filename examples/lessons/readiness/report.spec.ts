import { expect, test } from '@playwright/test';
import { shopConditions } from '../../support/conditions.ts';

/* eslint-disable playwright/no-networkidle -- the mistake on show */
/* eslint-disable playwright/prefer-web-first-assertions -- tests the wait */
test.describe('a network that is never quiet', () => {
  // The wait would otherwise last as long as the test.
  test.use({ navigationTimeout: 6000 });

  // #region never-idle
  // A request for the wind is always under way.
  test.use(shopConditions('delay:wind=30000'));

  test('waits for a polling page to go quiet', async ({ page }) => {
    test.fail(true, 'page.waitForLoadState: Timeout 6000ms exceeded');
    await page.goto('/trail-report');
    await expect(page.getByTestId('paths')).toHaveText('14 of 16 open');

    await page.waitForLoadState('networkidle');
  });
  // #endregion

  // #region content
  test('waits only for the paths', async ({ page }) => {
    await page.goto('/trail-report');

    await expect(page.getByTestId('paths')).toHaveText('14 of 16 open');
  });
  // #endregion
});

test.describe('a network that is quiet too soon', () => {
  // #region idle-early
  // The scripts have downloaded, but they are slow to start.
  test.use(shopConditions('late-hydration=3000'));

  test('reads the report once the network is quiet', async ({ page }) => {
    test.fail(true, 'Received: "–"');
    await page.goto('/trail-report', { waitUntil: 'networkidle' });

    const paths = await page.getByTestId('paths').textContent();
    expect(paths).toBe('14 of 16 open');
  });
  // #endregion

  // #region busy-late
  test('reads the report once the scripts fill it', async ({ page }) => {
    await page.goto('/trail-report');
    const report = page.getByTestId('report');
    await expect(report).toHaveAttribute('aria-busy', 'false');

    const paths = await page.getByTestId('paths').textContent();
    expect(paths).toBe('14 of 16 open');
  });
  // #endregion
});

test.describe('a network that was quiet before', () => {
  // #region idle-once
  test.use(shopConditions('delay:cart=30000'));

  test('is called idle while the cart is being saved', async ({ page }) => {
    await page.goto('/products/daypack', { waitUntil: 'networkidle' });
    await page.getByRole('button', { name: 'Add to cart' }).click();

    await page.waitForLoadState('networkidle');

    await expect(page.getByTestId('cart-count')).toHaveText('0');
  });
  // #endregion
});
/* eslint-enable playwright/no-networkidle */

test.describe('waiting for the spinner', () => {
  // #region spinner
  // The page is slow to begin loading its report.
  test.use(shopConditions('late-spinner=3000'));

  test('reads the report when the spinner is hidden', async ({ page }) => {
    test.fail(true, 'Received: "–"');
    await page.goto('/trail-report');
    await expect(page.getByRole('progressbar')).toBeHidden();

    const paths = await page.getByTestId('paths').textContent();
    expect(paths).toBe('14 of 16 open');
  });
  // #endregion
});

test.describe('waiting for the report', () => {
  // #region busy
  test.use(shopConditions('late-spinner=3000'));

  test('reads the report when it is no longer busy', async ({ page }) => {
    await page.goto('/trail-report');
    const report = page.getByTestId('report');
    await expect(report).toHaveAttribute('aria-busy', 'false');

    const paths = await page.getByTestId('paths').textContent();
    expect(paths).toBe('14 of 16 open');
  });
  // #endregion
});
/* eslint-enable playwright/prefer-web-first-assertions */
