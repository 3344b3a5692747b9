import { expect, test } from '@playwright/test';
import { priceOrder } from '../../../../demo-app/src/pricing.ts';

test('adds delivery to a small order', () => {
  expect(priceOrder(6000).total).toBe(6495);
});
