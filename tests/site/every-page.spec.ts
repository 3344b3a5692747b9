import { expect, test } from './fixture.ts';
import { lessons, pagesToInspect } from './built-site.ts';
import {
  axeFindings,
  layoutShift,
  misplacedLabels,
  outside,
  PHONE,
  sidewaysScroll,
  watchRequests,
  weightOf,
} from './page-checks.ts';

// One load answers every question, as there are many pages.
for (const address of pagesToInspect()) {
  test(`${address} is steady, self-contained and accessible`, async ({
    page,
    baseURL,
  }) => {
    const requests = watchRequests(page);
    const errors: Error[] = [];
    page.on('pageerror', (error) => errors.push(error));
    const drawings = page.locator('[data-timeline], [data-experiment]');

    await page.goto(address);
    expect.soft(await layoutShift(page), 'layout shift').toBe(0);
    expect.soft(await misplacedLabels(drawings), 'labels, wide').toEqual([]);
    expect.soft(await axeFindings(page), 'axe, light and wide').toEqual([]);

    await page.emulateMedia({ colorScheme: 'dark' });
    await page.setViewportSize(PHONE);
    expect.soft(await sidewaysScroll(page), 'sideways scroll').toBe(0);
    expect.soft(await misplacedLabels(drawings), 'labels, phone').toEqual([]);
    expect.soft(await axeFindings(page), 'axe, dark on a phone').toEqual([]);

    expect.soft(outside(baseURL, requests), 'outside requests').toEqual([]);
    expect(errors).toEqual([]);
  });
}

for (const address of lessons) {
  test(`${address} keeps to the budgets`, async ({ page }) => {
    const requests = watchRequests(page);
    await page.goto(address);
    const scripts = await weightOf(page, requests, 'script');
    const styles = await weightOf(page, requests, 'stylesheet');

    expect(Math.min(scripts, styles), 'both were seen').toBeGreaterThan(0);
    expect(scripts).toBeLessThanOrEqual(6000);
    expect(scripts + styles).toBeLessThanOrEqual(14_000);
  });
}
