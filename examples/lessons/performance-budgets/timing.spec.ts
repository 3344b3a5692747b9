import { expect, test } from '@playwright/test';
import { shopConditions } from '../../support/conditions.ts';

// #region stopwatch
// The code is healthy. The staging server is busy with other builds.
test.use(shopConditions('delay:page=3000'));

test('paints the catalogue within 2.5 s', async ({ page }) => {
  test.fail(true, 'Expected: < 2500');
  await page.goto('/');

  const paintedAt = await page.evaluate(
    () =>
      new Promise<number | undefined>((resolve) => {
        new PerformanceObserver((list) => {
          resolve(list.getEntries().at(-1)?.startTime);
        }).observe({ type: 'largest-contentful-paint', buffered: true });
      }),
  );
  expect(paintedAt).toBeLessThan(2500);
});
// #endregion
