import { expect, test, type Page } from '@playwright/test';
import { shopConditions } from '../../support/conditions.ts';

// #region if-visible
async function acceptCookiesIfAsked(page: Page): Promise<void> {
  const accept = page.getByRole('button', { name: 'Accept cookies' });
  if (await accept.isVisible()) await accept.click();
}
// #endregion

test.describe('a prompt banner', () => {
  test.use(shopConditions('sometimes-banner=0'));

  test('dismisses a banner that is already open', async ({ page }) => {
    await page.goto('/products/daypack');
    await acceptCookiesIfAsked(page);
    await page.getByRole('button', { name: 'Add to cart' }).click();

    await expect(page.getByTestId('cart-count')).toHaveText('1');
  });
});

test.describe('a late banner', () => {
  // #region looks-once
  // The banner opens shortly before the loading screen lifts.
  test.use(shopConditions('sometimes-banner=2000, cover=2100'));
  test.use({ actionTimeout: 6000 });

  test('looks for the banner, then adds a daypack', async ({ page }) => {
    test.fail(true, 'locator.click: Timeout 6000ms exceeded');
    await page.goto('/products/daypack');
    await acceptCookiesIfAsked(page);

    // Fails here
    await page.getByRole('button', { name: 'Add to cart' }).click();
    await expect(page.getByTestId('cart-count')).toHaveText('1');
  });
  // #endregion

  // #region handler
  test('dismisses the banner whenever it is in the way', async ({ page }) => {
    const banner = page.getByRole('dialog', { name: 'Cookies' });
    await page.addLocatorHandler(banner, async () => {
      await banner.getByRole('button', { name: 'Accept cookies' }).click();
    });
    await page.goto('/products/daypack');

    await page.getByRole('button', { name: 'Add to cart' }).click();
    await expect(page.getByTestId('cart-count')).toHaveText('1');
  });
  // #endregion

  // #region consented
  test('arrives with cookies already accepted', async ({ page }) => {
    await page.addInitScript(() => {
      localStorage.setItem('cookies-accepted', 'true');
    });
    await page.goto('/products/daypack');

    await page.getByRole('button', { name: 'Add to cart' }).click();
    await expect(page.getByTestId('cart-count')).toHaveText('1');
  });
  // #endregion
});
