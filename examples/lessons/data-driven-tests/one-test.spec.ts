import { expect, test } from '@playwright/test';
import { shopConditions } from '../../support/conditions.ts';
import { priceOf } from './price-of.ts';
import { PRICES } from './prices.ts';

// #region loop
test.use(shopConditions('bug:threshold-off-by-one, bug:discount-rounds-down'));

test('prices carts', async ({ request }) => {
  test.fail(true, 'Received: 10495');
  for (const { product, code, total } of PRICES) {
    expect(await priceOf(request, product, code)).toBe(total);
  }
});
// #endregion
