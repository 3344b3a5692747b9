// #region rule
import { expect, test } from '@playwright/test';
import { priceOrder } from '../../../demo-app/src/pricing.ts';

test('takes the discount off, then adds delivery', () => {
  expect(priceOrder(60_00, 10)).toEqual({
    subtotal: 60_00,
    discount: 6_00,
    delivery: 4_95,
    total: 58_95,
  });
});

test('charges for delivery at £99.99', () => {
  expect(priceOrder(99_99).delivery).toBe(4_95);
});

test('delivers free at exactly £100', () => {
  expect(priceOrder(100_00).delivery).toBe(0);
});

test('charges for delivery when a discount goes below £100', () => {
  expect(priceOrder(105_00, 10).delivery).toBe(4_95);
});

test('rounds half a penny of discount up', () => {
  expect(priceOrder(24_95, 10).discount).toBe(2_50);
});
// #endregion

test('rounds less than half a penny of discount down', () => {
  expect(priceOrder(24_94, 10).discount).toBe(2_49);
});

test('delivers free at £100.01', () => {
  expect(priceOrder(100_01).delivery).toBe(0);
});

test('delivers free when a discount stays above £100', () => {
  expect(priceOrder(189_00, 20).delivery).toBe(0);
});

test('gives no discount without a code', () => {
  expect(priceOrder(60_00).discount).toBe(0);
});

test('charges only for delivery when the goods are free', () => {
  expect(priceOrder(60_00, 100).total).toBe(4_95);
});
