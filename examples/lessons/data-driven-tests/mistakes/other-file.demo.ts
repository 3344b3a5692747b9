import { expect, test } from '@playwright/test';
import { PRICES } from '../prices.ts';

test('gives each price a rule of its own', () => {
  const rules = new Set(PRICES.map(({ rule }) => rule));

  expect(rules.size).toBe(PRICES.length);
});
