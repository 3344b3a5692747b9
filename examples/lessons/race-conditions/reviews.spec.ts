import { expect, test } from '@playwright/test';
import { setShopConditions } from '../../support/conditions.ts';

/* eslint-disable playwright/prefer-web-first-assertions -- the mistake */
// #region old-list
test('reads the authors once there are three', async ({ page }) => {
  test.fail(true, 'toEqual');
  await page.goto('/products/daypack/reviews');
  const authors = page.getByTestId('review').getByRole('heading');
  await expect(authors).toHaveText(['Mossy', 'Scree', 'Bracken']);

  await setShopConditions(page, 'delay:reviews=2500');
  await page.getByLabel('Sort by').selectOption('Highest rated');

  await expect(authors).toHaveCount(3);
  expect(await authors.allInnerTexts()).toEqual(['Scree', 'Mossy', 'Bracken']);
});
// #endregion
/* eslint-enable playwright/prefer-web-first-assertions */

// #region new-list
test('waits for the authors in their new order', async ({ page }) => {
  await page.goto('/products/daypack/reviews');
  const authors = page.getByTestId('review').getByRole('heading');
  await expect(authors).toHaveText(['Mossy', 'Scree', 'Bracken']);

  await setShopConditions(page, 'delay:reviews=2500');
  await page.getByLabel('Sort by').selectOption('Highest rated');

  await expect(authors).toHaveText(['Scree', 'Mossy', 'Bracken']);
});
// #endregion

// #region mid-slide
test('finds the drawer visible before it has arrived', async ({ page }) => {
  await page.goto('/products/daypack/reviews');
  await page.addStyleTag({ content: '.drawer { animation-duration: 60s }' });
  await page.getByRole('button', { name: 'Write a review' }).click();
  const drawer = page.getByRole('dialog', { name: 'Your review' });

  await expect(drawer).toBeVisible();
  await page.screenshot();
  await expect(drawer).not.toBeInViewport({ ratio: 0.9 });

  await page.screenshot({ animations: 'disabled' });
  await expect(drawer).toBeInViewport({ ratio: 0.9 });
});
// #endregion

// #region init-script
test('switches animations off in an init script', async ({ page }) => {
  test.fail(true, 'Cannot read properties of null');
  await page.addInitScript(() => {
    const style = document.createElement('style');
    style.textContent = '* { animation: none !important }';
    document.head.appendChild(style);
  });
  await page.goto('/products/daypack/reviews');
  await page.getByRole('button', { name: 'Write a review' }).click();

  const drawer = page.getByRole('dialog', { name: 'Your review' });
  await expect(drawer).toHaveCSS('animation-name', 'slide-in'); // Still on.
  expect(await page.pageErrors()).toEqual([]);
});
// #endregion

test.describe('with reduced motion', () => {
  // #region reduced-motion
  test.use({ reducedMotion: 'reduce' });

  test('opens the drawer without sliding', async ({ page }) => {
    await page.goto('/products/daypack/reviews');
    await page.getByRole('button', { name: 'Write a review' }).click();

    const drawer = page.getByRole('dialog', { name: 'Your review' });
    await expect(drawer).toHaveCSS('animation-name', 'none');
  });
  // #endregion
});
