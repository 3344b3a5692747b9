import { expect, test } from '@playwright/test';
import {
  addToCart,
  ADMIN,
  placeOrder,
  signIn,
} from '../../support/shop-api.ts';

test('exports an order for the accounts team', async ({ page, request }) => {
  await addToCart(request, 'daypack');
  await addToCart(request, 'enamel-mug', 2);
  await request.post('/api/cart/promo', { data: { code: 'TRAIL10' } });
  const { recipient } = await placeOrder(request);
  await signIn(page.request, ADMIN);
  await page.goto('/admin/reports');

  await page.getByLabel('Customer email').fill(recipient.email);
  const downloading = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Export CSV' }).click();
  const download = await downloading;

  expect(download.suggestedFilename()).toBe('orders.csv');
});
