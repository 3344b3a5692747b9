import { expect, type Locator, type Page } from '@playwright/test';

/** From the back office's list, opens a product's page as a guest. */
export async function detailsForGuest(
  page: Page,
  product: string,
): Promise<Locator> {
  await page.getByRole('link', { name: product }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(product);
  await page.context().clearCookies();
  await page.reload();
  return page.getByRole('list', { name: 'Details' }).getByRole('listitem');
}
