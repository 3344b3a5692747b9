import { expect, test } from '@playwright/test';

// #region test
test('adds a daypack', async ({ page }) => {
  await page.goto('/products/daypack');
  await page.getByRole('button', { name: 'Add' }).click();
  const status = page.getByRole('status');
  await expect(status).toContainText('Added Daypack');
});
// #endregion

test('finds elements as a customer would', async ({ page }) => {
  await page.goto('/');

  // #region locate
  const home = page.getByRole('link', { name: 'Switchback' });
  const search = page.getByLabel('Search products');
  const name = page.getByText('Air Mat', { exact: true });
  const cards = page.getByTestId('product-card');
  const mug = cards.filter({ hasText: 'Enamel Mug' });
  const add = mug.getByRole('button');
  // #endregion

  // #region assert
  await expect(home).toBeVisible();
  await expect(search).toHaveValue('');
  await expect(name).toHaveText('Air Mat');
  await expect(cards).toHaveCount(12);
  await expect.soft(add).toBeEnabled();
  await expect(page).toHaveURL('/');
  // #endregion
});

test('chooses, types and presses', async ({ page }) => {
  await page.goto('/products/daypack');
  const quantity = page.getByLabel('Quantity');
  const search = page.getByLabel('Search products');

  // #region act
  await quantity.selectOption('2');
  await search.fill('solo');
  await search.pressSequentially(' tent'); // Key by key.
  await search.press('Enter');
  // #endregion

  await expect(page.getByTestId('result-count')).toContainText('solo tent');
});

test('follows a link into a new tab', async ({ page }) => {
  await page.goto('/explore');

  // #region tab
  const opened = page.waitForEvent('popup');
  await page.getByRole('link', { name: 'Tent care' }).click();
  const tab = await opened;
  await expect(tab).toHaveURL('/tent-care');
  // #endregion
});

test('reaches the end of an offer without waiting', async ({ page }) => {
  // #region clock
  await page.clock.install();
  await page.goto('/offers');
  await expect(page.getByRole('timer')).toHaveText(/\d:\d\d/);
  await page.clock.fastForward('11:00');
  await expect(page.getByText('has ended')).toBeVisible();
  // #endregion
});
