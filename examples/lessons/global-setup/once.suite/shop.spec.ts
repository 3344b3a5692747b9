import { expect, test, type Cookie } from '@playwright/test';
import { addToCart } from '../../../support/shop-api.ts';
import { seeded } from './seeded.ts';

const known = process.env.SPRING_CODE ? 'set' : 'not set';
console.log(`Loading shop.spec.ts: SPRING_CODE is ${known}`);

// #region admin
test('opens the back office as the admin', async ({ context, page }) => {
  const cookies = JSON.parse(process.env.ADMIN_COOKIES ?? '[]') as Cookie[];
  await context.addCookies(cookies);

  await page.goto('/admin');

  await expect(page.getByRole('heading', { level: 1 })).toHaveText(
    'Back office',
  );
});
// #endregion

// #region promo
test('takes 15% off with the spring code', async ({ request }) => {
  expect(seeded.code).toBeUndefined();
  await addToCart(request, 'daypack');

  const response = await request.post('/api/cart/promo', {
    data: { code: process.env.SPRING_CODE },
  });

  expect(await response.json()).toMatchObject({ discount: 900 });
});
// #endregion
