import { expect, test, type Locator } from '@playwright/test';

// #region healed
/** Falls back on a similar element, as a self-healing tool would. */
async function heal(written: Locator, similar: Locator): Promise<Locator> {
  return (await written.count()) > 0 ? written : similar.first();
}

test('adds the Storm Tent to the cart', async ({ page }) => {
  await page.goto('/categories/tents');
  const card = page.getByRole('listitem').filter({ hasText: 'Storm Tent' });
  const button = await heal(
    card.getByRole('button', { name: 'Add to cart' }),
    page.getByRole('button', { name: 'Add to cart' }),
  );

  await button.click();

  await expect(page.getByTestId('cart-count')).toHaveText('1');
});
// #endregion

test('the healed click buys some other tent', async ({ page }) => {
  await page.goto('/categories/tents');
  const card = page.getByRole('listitem').filter({ hasText: 'Storm Tent' });
  await expect(card.getByRole('button')).toHaveText('Out of stock');
  const button = await heal(
    card.getByRole('button', { name: 'Add to cart' }),
    page.getByRole('button', { name: 'Add to cart' }),
  );

  await button.click();

  await expect(page.getByRole('status')).toContainText('Added Ridgeline Tent');
});
