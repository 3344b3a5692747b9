import { expect, test } from '@playwright/test';
import { z } from 'zod';
import { addToCart } from '../../support/shop-api.ts';
// #region json
import rows from './refusals.json' with { type: 'json' };

const Refusal = z.object({ code: z.string(), message: z.string() });
const refusals = z.array(Refusal).min(1).parse(rows);

for (const { code, message } of refusals) {
  test(`refuses the code ${code}`, async ({ page }) => {
    await addToCart(page.request, 'daypack');
    await page.goto('/cart');
    await page.getByLabel('Promo code').fill(code);
    await page.getByRole('button', { name: 'Apply' }).click();

    await expect(page.getByRole('alert')).toHaveText(message);
  });
}
// #endregion
