import { expect, test } from '@playwright/test';

test.describe('in Arabic', () => {
  test.afterEach(async ({ page }, testInfo) => {
    const body = await page.screenshot();
    await testInfo.attach('arabic', { body, contentType: 'image/png' });
  });

  // #region arabic
  test.use({ locale: 'ar' });

  test('sells a daypack from right to left', async ({ page }) => {
    await page.goto('/products/daypack');
    await expect(page.locator('html')).toHaveAttribute('lang', 'ar');
    await expect(page.getByRole('main')).toHaveCSS('direction', 'rtl');

    await page.getByRole('button', { name: 'أضف إلى السلة' }).click();
    await expect(page.getByTestId('cart-count')).toHaveText('1');

    const cartX = await page
      .getByTestId('cart-link')
      .evaluate((link) => link.getBoundingClientRect().x);
    const logo = page.getByRole('link', { name: 'Switchback' });
    expect((await logo.boundingBox())?.x).toBeGreaterThan(cartX);
  });
  // #endregion
});

test.describe('in Germany', () => {
  // #region german
  test.use({ locale: 'de-DE', timezoneId: 'Europe/Berlin' });

  test('shows when the sale starts', async ({ page }) => {
    await page.goto('/offers');

    expect(await page.evaluate(() => (1234.5).toLocaleString())).toBe(
      '1.234,5',
    );
    await expect(page.getByTestId('sale-start')).toContainText('22 June 2040');
  });
  // #endregion
});

// #region defaults
test('prefers American English unless told otherwise', async ({ page }) => {
  expect(await page.evaluate(() => navigator.language)).toBe('en-US');
});

test.describe('with a locale and no time zone', () => {
  test.use({ locale: 'ja-JP' });
  const inNode = new Date(0).toLocaleString();

  test('changes neither the time zone nor Node', async ({ page }) => {
    const response = await page.goto('/explore');

    const asked = await response?.request().headerValue('accept-language');
    expect(asked).toContain('ja-JP');
    expect(await page.evaluate(() => navigator.language)).toBe('ja-JP');
    const offset = await page.evaluate(() => new Date().getTimezoneOffset());
    expect(offset).toBeCloseTo(new Date().getTimezoneOffset());
    expect(new Date(0).toLocaleString()).toBe(inNode);
  });
});
// #endregion
