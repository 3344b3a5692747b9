// #region seed
import { expect, test as setup } from '@playwright/test';
import { createPromo } from '../../../support/shop-api.ts';
import { seeded } from './seeded.ts';

setup('creates the spring code', async ({ request }) => {
  const inAnHour = new Date(Date.now() + 60 * 60 * 1000);
  const promo = await createPromo(request, {
    percentOff: 15,
    expiresAt: inAnHour.toISOString(),
  });

  expect(promo.percentOff).toBe(15);
  seeded.code = promo.code;
  process.env.SPRING_CODE = promo.code;
});
// #endregion
