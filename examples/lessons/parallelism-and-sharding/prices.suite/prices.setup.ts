import { expect, test } from '@playwright/test';
import { priceOrder } from '../../../../demo-app/src/pricing.ts';

test('the pricing rule answers', () => {
  expect(priceOrder(6000).subtotal).toBe(6000);
});
