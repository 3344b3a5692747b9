import { expect, test } from '@playwright/test';
import { priceOrder } from '../../../../demo-app/src/pricing.ts';

// #region modes
let calls = 0;

test.beforeAll(() => {
  console.log(`beforeAll call ${++calls} in worker ${test.info().workerIndex}`);
});

for (const mode of ['default', 'serial'] as const) {
  test.describe(`${mode} mode`, () => {
    test.describe.configure({ mode });

    for (const pounds of [105, 100, 125]) {
      test(`£${pounds}`, () => {
        expect(priceOrder(pounds * 100).delivery).toBe(0);
      });
    }
  });
}
// #endregion
