import { expect, test } from '@playwright/test';
import { shopConditions } from '../../support/conditions.ts';

test.describe('counting once', () => {
  /* eslint-disable playwright/prefer-to-have-count -- the mistake on show */
  // #region count
  test.use(shopConditions('delay:reviews=2500'));

  test('counts the reviews', async ({ page }) => {
    test.fail(true, 'Received: 0');
    await page.goto('/products/daypack/reviews');

    expect(await page.getByTestId('review').count()).toBe(3);
  });
  // #endregion
  /* eslint-enable playwright/prefer-to-have-count */
});

test.describe('asserting on the list', () => {
  // #region whole-list
  test.use(shopConditions('delay:reviews=2500'));

  test('lists three rated reviews, newest first', async ({ page }) => {
    await page.goto('/products/daypack/reviews');

    const reviews = page.getByTestId('review');
    await expect(reviews).toHaveCount(3);
    for (const review of await reviews.all()) {
      await expect(review.getByTestId('rating')).toHaveText(/^[1-5] out of 5$/);
    }
    await expect(reviews.getByRole('heading')).toHaveText([
      'Mossy',
      'Scree',
      'Bracken',
    ]);
  });
  // #endregion
});

test.describe('reading every rating once', () => {
  // #region ratings
  // This shop is slow, and every rating reads "undefined out of 5".
  test.use(shopConditions('delay:reviews=30000, bug:reviews-drift'));

  test('gives each review a rating', async ({ page }) => {
    await page.goto('/products/daypack/reviews');

    const ratings = await page.getByTestId('rating').allInnerTexts();
    expect(ratings.join()).not.toContain('undefined');
  });
  // #endregion
});
