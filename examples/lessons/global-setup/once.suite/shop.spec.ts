import { expect, test, type Cookie } from '@playwright/test';
import { addToCart } from '../../../support/shop-api.ts';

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
  await addToCart(request, 'daypack');

  const response = await request.post('/api/cart/promo', {
    data: { code: process.env.SPRING_CODE },
  });

  expect(await response.json()).toMatchObject({ discount: 900 });
});
// #endregion
