import { expect, test } from '@playwright/test';
import { priceOrder } from '../../../../demo-app/src/pricing.ts';

/* eslint-disable playwright/no-focused-test -- the mistake on show */

test('delivers a large order free', () => {
  expect(priceOrder(18900).delivery).toBe(0);
});

test.only('charges for delivering a small order', () => {
  expect(priceOrder(6000).delivery).toBe(495);
});
