/** Captures the pages that the locator playground shows. */
import { expect, type Page, test } from '@playwright/test';
import { shopConditions } from '../support/conditions.ts';
import { addToCart } from '../support/shop-api.ts';
import { freeze } from './freeze.ts';

async function capture(page: Page, name: string): Promise<void> {
  const body = await freeze(page);
  expect(body).not.toContain(new URL(page.url()).host);
  expect(body).not.toMatch(/<script|\/assets\//);
  await test.info().attach(name, { body, contentType: 'text/plain' });
}

const DESIGNS = { original: '', redesigned: 'redesign' };

for (const [design, conditions] of Object.entries(DESIGNS)) {
  test.describe(`the ${design} shop`, () => {
    test.use(shopConditions(conditions));

    test('shows the catalogue', async ({ page }) => {
      await page.goto('/');

      await expect(page.getByRole('link', { name: 'Solo Tent' })).toBeVisible();
      await capture(page, `catalogue/${design}`);
    });

    test('shows a product with a quantity chosen', async ({ page }) => {
      await page.goto('/products/ridgeline-tent');
      await page.getByLabel('Quantity').selectOption('2');

      await expect(page.getByLabel('Quantity')).toHaveValue('2');
      await capture(page, `product/${design}`);
    });

    test('shows a cart of three lines', async ({ page }) => {
      await addToCart(page.request, 'pocket-stove');
      await addToCart(page.request, 'head-torch');
      await addToCart(page.request, 'enamel-mug', 2);
      await page.goto('/cart');

      await expect(page.getByRole('button', { name: 'Remove' })).toHaveCount(3);
      await capture(page, `cart/${design}`);
    });

    test('shows what a checkout lacks', async ({ page }) => {
      await addToCart(page.request, 'daypack');
      await page.goto('/checkout');
      await page.getByLabel('Full name').fill('Sam Walker');
      await page.getByLabel('Email').fill('sam@example.com');
      await page.getByRole('button', { name: 'Place order' }).click();

      await expect(page.getByRole('alert')).toContainText('another look');
      await capture(page, `checkout/${design}`);
    });

    test('shows the sign-in form', async ({ page }) => {
      await page.goto('/sign-in');

      await expect(page.getByRole('button', { name: 'Sign in' })).toBeVisible();
      await capture(page, `sign-in/${design}`);
    });
  });
}
