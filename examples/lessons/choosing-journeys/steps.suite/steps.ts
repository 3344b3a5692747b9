import { expect, test } from '@playwright/test';

test('charges what the cart promised', async () => {
  await test.step('apply a promo code', () => {
    expect('£64.95').toBe('£58.95');
  });

  await test.step('pay', () => {
    expect('Declined').toBe('Paid');
  });
});
