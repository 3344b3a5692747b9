import { expect, test } from '@playwright/test';

// #region too-late
test('fires only a timer that was set after the install', async ({ page }) => {
  const setTimer = (word: string) =>
    page.evaluate((text) => {
      setTimeout(() => (document.title += text), 60_000);
    }, word);
  await setTimer('before');
  await page.clock.install();
  await setTimer('after');

  await page.clock.fastForward('02:00');

  await expect(page).toHaveTitle('after');
});
// #endregion

test('starts at the real time, and keeps running', async ({ page }) => {
  const now = () => page.evaluate(() => Date.now());
  await page.clock.install();

  const start = await now();

  expect(Math.abs(start - Date.now())).toBeLessThan(60_000);
  await expect.poll(now).toBeGreaterThan(start);
  await expect(page.clock.pauseAt(start)).rejects.toThrow(
    'Cannot fast-forward to the past',
  );
});

test('holds up loading, frames and performance.now', async ({ page }) => {
  await page.clock.install({ time: '2040-06-01T08:00:00Z' });
  await page.clock.pauseAt('2040-06-01T09:00:00Z');
  await page.goto('/trail-report');
  const start = await page.evaluate(() => {
    requestAnimationFrame(() => (document.title = 'Drawn'));
    return performance.now();
  });
  await expect(page.getByTestId('readings')).toHaveText('1');
  await expect(page.getByTestId('paths')).toHaveText('–');
  await expect(page).not.toHaveTitle('Drawn');

  await page.clock.runFor(1000);

  await expect(page.getByTestId('paths')).toHaveText('14 of 16 open');
  await expect(page).toHaveTitle('Drawn');
  const end = await page.evaluate(() => performance.now());
  expect(end - start).toBeCloseTo(1000, 0);
});

// #region fixed
test('holds the date in every tab while timers run', async ({ page }) => {
  await page.clock.setFixedTime('2040-12-25T09:00:00Z');
  const tab = await page.context().newPage();
  await tab.goto('/trail-report');

  // The report starts to load on a timer.
  await expect(tab.getByTestId('paths')).toHaveText('14 of 16 open');
  const date = await tab.evaluate(() => new Date().toISOString());
  expect(date).toBe('2040-12-25T09:00:00.000Z');
});
// #endregion
