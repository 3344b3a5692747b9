import { expect, test } from '@playwright/test';
import { shopConditions } from '../../support/conditions.ts';

/* eslint-disable playwright/no-networkidle -- the mistake on show */
/* eslint-disable playwright/prefer-web-first-assertions -- tests the wait */
test.describe('a network that is never quiet', () => {
  // #region never-idle
  // A request for the wind is always under way.
  test.use(shopConditions('delay:wind=30000'));

  test('waits for a polling page to go quiet', async ({ page }) => {
    test.fail(true, 'page.waitForLoadState: Timeout 2000ms exceeded');
    await page.goto('/trail-report');
    await expect(page.getByTestId('paths')).toHaveText('14 of 16 open');

    await page.waitForLoadState('networkidle', { timeout: 2000 });
  });
  // #endregion
});

test.describe('a network that is quiet too soon', () => {
  // #region idle-early
  // The scripts have downloaded, but they are slow to start.
  test.use(shopConditions('late-hydration=30000'));

  test('reads the report once the network is quiet', async ({ page }) => {
    test.fail(true, 'Received: "–"');
    await page.goto('/trail-report', { waitUntil: 'networkidle' });

    const paths = await page.getByTestId('paths').textContent();
    expect(paths).toBe('14 of 16 open');
  });
  // #endregion
});
/* eslint-enable playwright/no-networkidle */

test.describe('waiting for the spinner', () => {
  // #region spinner
  // The page is slow to begin loading its report.
  test.use(shopConditions('late-spinner=30000'));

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
  test.use(shopConditions('late-spinner=800, delay:wind=30000'));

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
