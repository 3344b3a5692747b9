import { expect, test } from '@playwright/test';
import { addToCart, advanceOrder, placeOrder } from '../../support/shop-api.ts';

// #region real
test('shows each stage as it happens', async ({ page }) => {
  await addToCart(page.request, 'daypack');
  const { number } = await placeOrder(page.request);
  await page.goto(`/orders/${number}/tracking`);
  await expect(page.getByTestId('stage')).toHaveText(['Placed']);

  await advanceOrder(page.request, number);

  await expect(page.getByTestId('stage')).toHaveText(['Placed', 'Packed']);
});
// #endregion

// #region fulfilled
test('a fulfilled stream ends, and is played again', async ({ page }) => {
  const event = { stage: 'Packed', at: '2025-06-30T12:00:00Z' };
  await page.route('**/api/tracking/*', (route) =>
    route.fulfill({
      contentType: 'text/event-stream',
      body: `retry: 500\ndata: ${JSON.stringify(event)}\n\n`,
    }),
  );
  await addToCart(page.request, 'daypack');
  const { number } = await placeOrder(page.request);
  await page.goto(`/orders/${number}/tracking`);

  await expect(page.getByTestId('stage').first()).toHaveText('Packed');
  await expect(page.getByTestId('connection')).toHaveText('Disconnected');
  await expect(page.getByTestId('stage').nth(1)).toHaveText('Packed');
});
// #endregion
