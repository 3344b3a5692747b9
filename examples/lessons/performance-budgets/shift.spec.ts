import { expect, test, type Page } from '@playwright/test';
import { setShopConditions } from '../../support/conditions.ts';

// The shop hides each page until its scripts have run, and Chromium does not
// score the first move of content that it laid out while hidden.
test.beforeEach(async ({ page }) => {
  await page.addInitScript(() => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync('html { visibility: visible !important }');
    document.adoptedStyleSheets = [sheet];
  });
});

// #region measure
async function layoutShift(page: Page): Promise<number> {
  // A shift is recorded when a frame is drawn, and a screenshot forces one.
  await page.screenshot();
  return page.evaluate(() => {
    const observer = new PerformanceObserver(() => undefined);
    observer.observe({ type: 'layout-shift', buffered: true });
    const shifts = observer.takeRecords() as unknown as { value: number }[];
    return shifts.reduce((sum, { value }) => sum + value, 0);
  });
}
// #endregion

// #region shift
test('holds the catalogue still', async ({ page }) => {
  test.fail(true, 'after five seconds');
  await setShopConditions(page, 'bug:layout-shift');
  await page.clock.install({ time: '2040-06-01T08:00:00Z' });
  await page.clock.pauseAt('2040-06-01T09:00:00Z');
  await page.goto('/');
  expect(await layoutShift(page), 'on loading').toBeLessThan(0.1);

  await page.clock.runFor(5000);

  expect(await layoutShift(page), 'after five seconds').toBeLessThan(0.1);
});
// #endregion

test('holds the catalogue still on a healthy shop', async ({ page }) => {
  await page.clock.install({ time: '2040-06-01T08:00:00Z' });
  await page.clock.pauseAt('2040-06-01T09:00:00Z');
  await page.goto('/');
  expect(await layoutShift(page)).toBeLessThan(0.1);

  await page.clock.runFor(5000);

  expect(await layoutShift(page)).toBeLessThan(0.1);
});
