import { expect, test } from '@playwright/test';
import { setShopConditions } from '../../examples/support/conditions.ts';
import {
  addToCart,
  createCustomer,
  signIn,
} from '../../examples/support/shop-api.ts';
import { hold } from './hold.ts';

test('a click before hydration is lost', async ({ page }) => {
  await page.clock.install();
  await setShopConditions(page, 'late-hydration=120000');
  await page.goto('/products/daypack');
  await page.getByRole('button', { name: 'Add to cart' }).click();
  await page.clock.fastForward(120_000);
  await expect(page.locator('body')).toHaveAttribute('data-hydrated', 'true');
  await page.getByLabel('Quantity').selectOption('2');
  await page.getByRole('button', { name: 'Add to cart' }).click();
  await expect(page.getByTestId('cart-count')).toHaveText('2');
});

test('a page is hidden until its scripts have loaded', async ({ page }) => {
  const release = await hold(page, '**/add-to-cart.js');
  await page.goto('/products/daypack', { waitUntil: 'commit' });
  await expect(page.getByTestId('add-to-cart')).toBeAttached();
  await expect(page.getByTestId('add-to-cart')).toBeHidden();
  release();
  await page.getByTestId('add-to-cart').click();
  await expect(page.getByTestId('cart-count')).toHaveText('1');
});

test('the cover leaves by itself', async ({ page }) => {
  await page.clock.install();
  await setShopConditions(page, 'cover=120000');
  await page.goto('/');
  await expect(page.getByTestId('cover')).toBeVisible();
  await page.clock.fastForward(120_000);
  await expect(page.getByTestId('cover')).toBeHidden();
});

test('the overlay, once dismissed, stays away', async ({ page }) => {
  await setShopConditions(page, 'overlay=0');
  await page.goto('/');
  await page.getByRole('button', { name: 'No thanks' }).click();
  await page.reload();
  await expect(page.getByRole('dialog')).toBeHidden();
});

test('Place order waits for the delivery quote', async ({ page }) => {
  await addToCart(page.request, 'daypack');
  const release = await hold(page, '**/api/delivery-quote');
  await page.goto('/checkout');
  await expect(page.getByTestId('place-order')).toBeDisabled();
  release();
  await expect(page.getByTestId('place-order')).toBeEnabled();
});

test('a late profile overwrites what was typed', async ({ page }) => {
  await signIn(page.request, await createCustomer(page.request));
  const release = await hold(page, '**/api/profile');
  await page.goto('/account');
  await page.getByLabel('Full name').fill('Too Early');
  release();
  await expect(page.getByLabel('Full name')).toHaveValue('Sam Walker');
});
