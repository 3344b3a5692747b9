import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { z } from 'zod';
import { addToCart } from '../../support/shop-api.ts';

// #region json
const Refusal = z.object({ code: z.string(), message: z.string() });
const text = readFileSync(new URL('refusals.json', import.meta.url), 'utf8');
const refusals = z.array(Refusal).min(1).parse(JSON.parse(text));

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
