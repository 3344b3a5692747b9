import { randomUUID } from 'node:crypto';
import { expect, test } from '@playwright/test';
import { shopConditions } from '../../support/conditions.ts';
import { addToCart, placeOrder } from '../../support/shop-api.ts';

test.describe('on a broken shop', () => {
  // #region new-customer
  test.use(shopConditions('bug:double-charge'));

  test('charges a new customer once', async ({ request }) => {
    test.fail(true, 'Received length: 2');
    const email = `buyer-${randomUUID()}@example.com`;
    await addToCart(request, 'daypack');
    const order = await placeOrder(request, { email });

    const charges = await request.get(`/api/orders/${order.number}/charges`);
    expect(await charges.json()).toHaveLength(1);
  });
  // #endregion

  // #region to-pass
  test('orders until it is charged once', async ({ request }) => {
    const email = `buyer-${randomUUID()}@example.com`;
    let orders = 0;

    await expect(async () => {
      await addToCart(request, 'daypack');
      const order = await placeOrder(request, { email });
      orders++;
      const charges = await request.get(`/api/orders/${order.number}/charges`);
      expect(await charges.json()).toHaveLength(1);
    }).toPass({ timeout: 15_000 });

    expect(orders).toBe(2);
  });
  // #endregion
});
