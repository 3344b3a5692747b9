import { expect, test } from '@playwright/test';
import { shopConditions } from '../../support/conditions.ts';

test.describe('a loading screen that lifts', () => {
  // #region waits
  // A loading screen covers the page for its first 3.5 s.
  test.use(shopConditions('cover=3500'));

  test('adds an item once the loading screen lifts', async ({ page }) => {
    await page.goto('/products/daypack');
    await page.getByRole('button', { name: 'Add to cart' }).click();

    await expect(page.getByTestId('cart-count')).toHaveText('1');
  });
  // #endregion

  /* eslint-disable playwright/prefer-to-have-count -- must not wait itself */
  // #region trial
  test('becomes clickable without adding anything', async ({ page }) => {
    await page.goto('/products/daypack');
    const add = page.getByRole('button', { name: 'Add to cart' });

    await add.click({ trial: true });

    // Read once, to show that the trial did the waiting.
    expect(await page.getByTestId('cover').count()).toBe(0);
    await page.reload();
    await expect(page.getByTestId('cart-count')).toHaveText('0');
  });
  // #endregion
  /* eslint-enable playwright/prefer-to-have-count */

  /* eslint-disable playwright/no-force-option -- the mistake on show */
  // #region force
  test('forces a click on the covered button', async ({ page }) => {
    test.fail(true, 'Received: "0"');
    await page.goto('/products/daypack');
    const add = page.getByRole('button', { name: 'Add to cart' });

    await add.click({ force: true });

    await expect(page.getByTestId('cart-count')).toHaveText('1');
  });
  // #endregion
  /* eslint-enable playwright/no-force-option */
});

test.describe('a loading screen that stays', () => {
  // #region call-log
  test.use(shopConditions('cover=30000'));

  test('cannot click through the loading screen', async ({ page }) => {
    test.fail(true, 'intercepts pointer events');
    await page.goto('/products/daypack');
    const add = page.getByRole('button', { name: 'Add to cart' });

    // Fails here
    await add.click({ timeout: 2000 });
    await expect(page.getByTestId('cart-count')).toHaveText('1');
  });
  // #endregion
});

test.describe('typing under a loading screen', () => {
  // #region fill-covered
  test.use(shopConditions('cover=30000'));

  test('fills the search box under the loading screen', async ({ page }) => {
    await page.goto('/products/daypack');
    const search = page.getByRole('searchbox', { name: 'Search products' });

    await search.fill('tent');

    await expect(search).toHaveValue('tent');
    await expect(page.getByTestId('cover')).toBeVisible();
  });
  // #endregion
});
