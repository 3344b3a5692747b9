import { expect, test } from '@playwright/test';
import { shopConditions } from '../../support/conditions.ts';

test.use(shopConditions('delay:huts=1500'));

// #region log
test('loads the trail report', async ({ page }) => {
  page.on('requestfinished', (request) => {
    const ms = Math.round(request.timing().responseEnd);
    const { pathname } = new URL(request.url());
    if (ms > 1000) console.log(`Slow: ${pathname} took ${ms} ms`);
  });

  await page.goto('/trail-report');

  const report = page.getByTestId('report');
  await expect(report).toHaveAttribute('aria-busy', 'false');
});
// #endregion
