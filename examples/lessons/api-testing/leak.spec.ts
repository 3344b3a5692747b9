import { expect, test } from '@playwright/test';
import { shopConditions } from '../../support/conditions.ts';
import { createCustomer, signIn } from '../../support/shop-api.ts';

// #region page
// On this shop, any customer can read everybody's orders.
test.use(shopConditions('bug:denied-page-leak'));

test('keeps a customer out of the back office', async ({ page }) => {
  await signIn(page.request, await createCustomer(page.request));
  await page.goto('/admin');

  const heading = page.getByRole('heading', { level: 1 });
  await expect(heading).toHaveText('Access denied');
  await expect(page.getByRole('table', { name: 'Orders' })).toBeHidden();
});
// #endregion

// #region data
test('refuses a customer the list of all orders', async ({ request }) => {
  test.fail(true, 'Received: 200');
  await signIn(request, await createCustomer(request));

  const response = await request.get('/api/admin/orders');

  expect(response.status()).toBe(403);
});
// #endregion
