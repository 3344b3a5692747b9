import { expect, test } from '@playwright/test';
import { shopConditions } from '../../support/conditions.ts';

// #region abort
// The analytics company takes 30 seconds to send its script.
test.use(shopConditions('delay:analytics=30000'));

test('offers work without the analytics script', async ({ page, context }) => {
  await context.route('**/vendor/peakmetrics/**', (route) => route.abort());
  await page.goto('/offers');

  await page.getByRole('button', { name: 'Claim offer' }).click();
  await expect(page.getByRole('status')).toHaveText('Offer claimed.');
});
// #endregion

test("covers a popup with the context's route", async ({ page, context }) => {
  await context.route('**/tent-care', (route) =>
    route.fulfill({ contentType: 'text/html', body: '<h1>Mocked</h1>' }),
  );
  await page.goto('/explore');

  const tabPromise = page.waitForEvent('popup');
  await page.getByRole('link', { name: 'Tent care' }).click();

  await expect((await tabPromise).getByRole('heading')).toHaveText('Mocked');
});
