import { expect, test, type Response } from '@playwright/test';
import { addToCart } from '../../support/shop-api.ts';

test('keeps the scripts of checkout within budget', async ({ page }) => {
  await addToCart(page.request, 'daypack');
  const responses: Response[] = [];
  page.on('response', (response) => responses.push(response));

  await page.goto('/checkout');
  await expect(page.getByRole('button', { name: 'Place order' })).toBeEnabled();

  const scripts = await Promise.all(
    responses
      .filter((response) => response.request().resourceType() === 'script')
      .map((response) => response.body()),
  );
  const bytes = scripts.reduce((sum, script) => sum + script.length, 0);
  // Measuring nothing would be within any budget.
  expect(bytes).toBeGreaterThan(0);
  expect(bytes).toBeLessThan(50_000);
});
