import { expect, test } from '@playwright/test';
import { priceOrder } from '../../../../demo-app/src/pricing.ts';

test('a bug that has been fixed', () => {
  test.fail();
  expect(priceOrder(100_00).delivery).toBe(0);
});

test('a mistake above the mark', () => {
  const order = priceOrder(10_00);
  expect(order.subtotal).toBe(100_00);

  test.fail();
  expect(order.delivery).toBe(0);
});
