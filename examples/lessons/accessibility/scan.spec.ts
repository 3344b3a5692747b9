// #region scan
import { AxeBuilder } from '@axe-core/playwright';
import { expect, test } from '@playwright/test';
import { setShopConditions } from '../../support/conditions.ts';

test('finds no violations on a product page', async ({ page }) => {
  test.fail(true, 'select-name');
  await setShopConditions(page, 'bug:unlabelled-quantity');
  await page.goto('/products/daypack');
  await expect(page.getByRole('heading', { name: 'Daypack' })).toBeVisible();

  const { violations } = await new AxeBuilder({ page }).analyze();

  const found = violations.flatMap(({ id, help, nodes }) =>
    nodes.map(({ target }) => `${id} at ${target.join(' ')}: ${help}`),
  );
  expect(found).toEqual([]);
});
// #endregion

test.describe('the review form', () => {
  // #region state
  test.use({ reducedMotion: 'reduce' });

  test('finds no violations in a refused review', async ({ page }) => {
    await page.goto('/products/daypack/reviews');
    await page.getByRole('button', { name: 'Write a review' }).click();
    await page.getByRole('button', { name: 'Post review' }).click();
    await expect(page.getByRole('dialog').getByRole('alert')).toBeVisible();

    const { violations } = await new AxeBuilder({ page })
      .include('dialog[open]')
      .analyze();

    expect(violations).toEqual([]);
  });
  // #endregion
});

// #region known
test('has only the violation that we know of', async ({ page }) => {
  await setShopConditions(page, 'bug:unlabelled-quantity');
  await page.goto('/products/daypack');
  await expect(page.getByRole('heading', { name: 'Daypack' })).toBeVisible();

  const { violations } = await new AxeBuilder({ page }).analyze();

  const found = violations.flatMap(({ id, nodes }) =>
    nodes.map(({ target }) => `${id} at ${target.join(' ')}`),
  );
  expect(found).toEqual(['select-name at #quantity']);
});
// #endregion

// #region div
test('scans a hand-made button', async ({ page }) => {
  await page.setContent(`
    <html lang="en"><title>Daypack</title>
    <main>
      <h1>Daypack</h1>
      <img alt="IMG_2041" src="data:,">
      <div onclick="this.textContent = 'Added'">Add to cart</div>
    </main>`);

  const { violations } = await new AxeBuilder({ page }).analyze();

  expect(violations).toEqual([]);
});
// #endregion
