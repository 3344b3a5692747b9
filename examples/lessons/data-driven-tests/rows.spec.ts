import { expect, test } from '@playwright/test';
import { priceOf } from './price-of.ts';
import { PRICES } from './prices.ts';

// #region loop
for (const { rule, product, code, total } of PRICES) {
  test(`prices ${rule}`, async ({ request }) => {
    expect(await priceOf(request, product, code)).toBe(total);
  });
}
// #endregion
