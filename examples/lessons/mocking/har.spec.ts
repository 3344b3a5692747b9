import { expect, test } from '@playwright/test';
import { setShopConditions } from '../../support/conditions.ts';

// #region har
test('replays recorded reviews', async ({ browser, page }, testInfo) => {
  const har = testInfo.outputPath('reviews.har');
  const url = '**/api/reviews/*';

  const recorder = await browser.newContext();
  await recorder.routeFromHAR(har, { url, update: true });
  const visit = await recorder.newPage();
  await visit.goto('/products/daypack/reviews');
  await expect(visit.getByTestId('review')).toHaveCount(3);
  await recorder.close(); // This writes the file.

  // From here on, the real reviews would take 30 seconds to arrive.
  await setShopConditions(page, 'delay:reviews=30000');
  await page.routeFromHAR(har, { url });
  await page.goto('/products/daypack/reviews');
  await expect(page.getByTestId('review')).toHaveCount(3);
});
// #endregion
