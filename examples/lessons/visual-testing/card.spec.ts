import { expect } from '@playwright/test';
import { setShopConditions } from '../../support/conditions.ts';
import { test } from './baseline.ts';

// #region blind
test('shows a price and a button', async ({ page }) => {
  await setShopConditions(page, 'bug:card-overlap');
  await page.goto('/search?q=daypack');
  const card = page.getByTestId('product-card');

  await expect(card.getByText('£60.00')).toBeVisible();
  await card.getByRole('button', { name: 'Add to cart' }).click();
  await expect(page.getByTestId('cart-count')).toHaveText('1');
});
// #endregion

// #region overlap
test('keeps the look of a card', async ({ page, saveBaseline }) => {
  test.fail(true, 'are different');
  await page.goto('/search?q=daypack');
  const card = page.getByTestId('product-card');
  await saveBaseline(card, 'card.png');

  await setShopConditions(page, 'bug:card-overlap');
  await page.reload();

  await expect(card).toHaveScreenshot('card.png');
});
// #endregion

// #region font
test('looks the same on another machine', async ({ page, saveBaseline }) => {
  test.fail(true, 'are different');
  await page.goto('/search?q=daypack');
  const card = page.getByTestId('product-card');
  await saveBaseline(card, 'laptop.png');

  // The build server sets each letter a fraction of a pixel further on.
  await page.addStyleTag({ content: '* { letter-spacing: 0.4px }' });

  await expect(card).toHaveScreenshot('laptop.png');
});
// #endregion

// #region aria
test('keeps the structure of a card', async ({ page }) => {
  await setShopConditions(page, 'bug:card-overlap');
  await page.goto('/search?q=daypack');

  await expect(page.getByTestId('product-card')).toMatchAriaSnapshot(`
    - listitem:
      - heading "Daypack" [level=2]
      - paragraph: £60.00
      - button "Add to cart"
  `);
});
// #endregion

// #region children
test('matches part of a structure, unless told otherwise', async ({ page }) => {
  await page.setContent('<ul><li>Tent</li><li>Mug</li></ul>');
  const list = page.getByRole('list');

  await expect(list).toMatchAriaSnapshot(`
    - list:
      - listitem: Tent
  `);
  await expect(list).not.toMatchAriaSnapshot(`
    - list:
      - /children: equal
      - listitem: Tent
  `);
});
// #endregion

// #region geometry
test('keeps the button below the price', async ({ page }) => {
  await page.goto('/search?q=daypack');
  const card = page.getByTestId('product-card');

  await expect(async () => {
    const priceEnds = await card
      .getByTestId('price')
      .evaluate((price) => price.getBoundingClientRect().bottom);
    const button = await card.getByRole('button').boundingBox();
    expect(button?.y).toBeGreaterThanOrEqual(priceEnds);
  }).toPass({ timeout: 5000 });
});
// #endregion
