import { expect, test } from '@playwright/test';

test.describe('on a laptop in London', () => {
  // #region london
  test.use({ timezoneId: 'Europe/London' });

  test('shows when the sale starts', async ({ page }) => {
    test.fail(true, '22 June 2040 at 00:30');
    await page.goto('/offers');

    const start = page.getByTestId('sale-start');
    await expect(start).toHaveText('21 June 2040 at 23:30');
  });
  // #endregion
});

// #region zones
for (const { timezoneId, shown } of [
  { timezoneId: 'Europe/London', shown: '22 June 2040 at 00:30' },
  { timezoneId: 'America/Los_Angeles', shown: '21 June 2040 at 16:30' },
  { timezoneId: 'Asia/Kolkata', shown: '22 June 2040 at 05:00' },
]) {
  test.describe(timezoneId, () => {
    test.use({ timezoneId });

    test('shows the sale in local time', async ({ page }) => {
      await page.goto('/offers');
      await expect(page.getByTestId('sale-start')).toHaveText(shown);
    });
  });
}
// #endregion

test("takes the machine's zone by default", async ({ page }) => {
  const offset = await page.evaluate(() => new Date(0).getTimezoneOffset());

  expect(offset).toBe(new Date(0).getTimezoneOffset());
});

test.describe('in a zone where nobody runs tests', () => {
  test.use({ timezoneId: 'Antarctica/Troll' });

  test('moves the browser there, and not the test', async ({ page }) => {
    const zone = () => Intl.DateTimeFormat().resolvedOptions().timeZone;

    expect(await page.evaluate(zone)).toBe('Antarctica/Troll');
    expect(zone()).not.toBe('Antarctica/Troll');
  });
});
