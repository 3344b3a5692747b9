import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as fc from 'fast-check';
import { money } from '../../../demo-app/public/scripts/money.js';
import { setFallbackConditions } from '../../../demo-app/src/conditions/current.ts';
import { priceOrder } from '../../../demo-app/src/pricing.ts';

for (const [title, subtotal, percentOff, discount, delivery, total] of [
  ['a penny under the threshold pays for delivery', 99_99, 0, 0, 495, 104_94],
  ['exactly the threshold is delivered free', 125_00, 20, 25_00, 0, 100_00],
  ['a discount can cost the free delivery', 105_00, 10, 10_50, 495, 99_45],
  ['half a penny goes to the customer', 24_95, 10, 2_50, 495, 27_40],
]) {
  test(title, () => {
    assert.deepEqual(priceOrder(subtotal, percentOff), {
      subtotal,
      discount,
      delivery,
      total,
    });
  });
}

test('a discount is whole pence and never exceeds the subtotal', () => {
  fc.assert(
    fc.property(fc.nat(1e8), fc.nat(100), (subtotal, percentOff) => {
      const { discount } = priceOrder(subtotal, percentOff);
      assert.ok(Number.isInteger(discount) && discount <= subtotal);
    }),
    { seed: 1 },
  );
});

test('outside a request, bugs come from the fallback source', (t) => {
  t.after(() => setFallbackConditions(() => ''));
  setFallbackConditions(() => 'bug:discount-twice');
  assert.equal(priceOrder(100_00, 10).discount, 19_00);
});

test('money shows pence and groups thousands', () => {
  assert.deepEqual([5, 123456789].map(money), ['£0.05', '£1,234,567.89']);
});
