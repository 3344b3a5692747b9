import { test as base, expect } from '@playwright/test';

type Method = 'runFor' | 'fastForward' | 'setSystemTime' | 'setFixedTime';

const test = base.extend<{ method: Method }>({
  method: ['runFor', { option: true }],
});

const START = Date.parse('2040-06-01T09:00:00Z');
const STEP = 15_000;

test.beforeEach(async ({ page, method }) => {
  await page.clock.install({ time: START - 3_600_000 });
  await page.clock.pauseAt(START);
  await page.goto('/offers');
  await page.clock[method](method.startsWith('set') ? START + STEP : STEP);
});

// The clock is paused, so the page will not change however long we look.
test('the date moves on', async ({ page }) => {
  expect(await page.evaluate(() => new Date().getTime())).toBe(START + STEP);
});

test('the countdown moves on', async ({ page }) => {
  await expect(page.getByRole('timer')).toHaveText('09:45', { timeout: 500 });
});

test('the staff pick moves on', async ({ page }) => {
  const pick = page.getByTestId('staff-pick');
  await expect(pick).toHaveText('Head Torch', { timeout: 500 });
});
