import { expect, test } from '@playwright/test';
import { priceOrder } from '../../../../demo-app/src/pricing.ts';

// #region delivery
test.beforeAll(() => {
  console.log(`beforeAll in worker ${test.info().workerIndex}`);
});

for (const pounds of [100, 105, 125, 189, 349]) {
  test(`delivers £${pounds} of goods free`, () => {
    expect(priceOrder(pounds * 100).delivery).toBe(0);
  });
}
// #endregion
