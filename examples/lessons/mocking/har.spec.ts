import { expect, test, type Page } from '@playwright/test';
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

function tryCode(page: Page, code: string, query = ''): Promise<unknown> {
  return page.evaluate(
    ({ url, body }) =>
      fetch(url, {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body,
      }).then(
        (response) => response.json(),
        () => 'aborted',
      ),
    { url: `/api/cart/promo${query}`, body: JSON.stringify({ code }) },
  );
}

test('replays only an exact match', async ({ browser, page }, testInfo) => {
  const har = testInfo.outputPath('promo.har');
  const url = '**/api/cart/promo*';
  const recorder = await browser.newContext();
  await recorder.routeFromHAR(har, { url, update: true });
  const visit = await recorder.newPage();
  await visit.goto('/explore');
  const recorded = await tryCode(visit, 'WINTER25');
  await recorder.close();

  await page.routeFromHAR(har, { url });
  await page.goto('/explore');
  expect(await tryCode(page, 'WINTER25')).toEqual(recorded);
  expect(await tryCode(page, 'WINTER25', '?at=1')).toBe('aborted');
  expect(await tryCode(page, 'NOPE')).toBe('aborted');

  await page.unrouteAll();
  await page.routeFromHAR(har, { url, notFound: 'fallback' });
  expect(await tryCode(page, 'NOPE')).toMatchObject({
    error: 'We do not recognise that code.',
  });
});
