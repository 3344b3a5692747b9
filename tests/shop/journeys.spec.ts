import AxeBuilder from '@axe-core/playwright';
import { expect, test } from '@playwright/test';
import { setShopConditions } from '../../examples/support/conditions.ts';
import {
  addToCart,
  ADMIN,
  createProduct,
  createPromo,
  signIn,
} from '../../examples/support/shop-api.ts';

for (const conditions of ['', 'redesign']) {
  test(`a guest buys with a promo code [${conditions}]`, async ({ page }) => {
    await setShopConditions(page, conditions);
    await page.goto('/');
    await page.getByRole('searchbox').fill('solo');
    await page
      .getByRole('list', { name: 'Suggestions' })
      .getByRole('link')
      .click();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(
      'Solo Tent',
    );
    await page.getByRole('button', { name: 'Add to cart' }).click();
    await page.getByRole('link', { name: 'Cart 1' }).click();
    await page.getByLabel('Promo code').fill('SUMMIT20');
    await page.getByRole('button', { name: 'Apply' }).click();
    await expect(page.getByTestId('total')).toHaveText('£100.00');

    await page.getByRole('link', { name: 'Go to checkout' }).click();
    await page.getByRole('button', { name: 'Place order' }).click();
    await expect(page.getByLabel('Postcode')).toHaveAccessibleDescription(
      'Enter your postcode.',
    );
    await page.getByLabel('Full name').fill('Sam Walker');
    await page.getByLabel('Email').fill('sam@example.com');
    await page.getByLabel('Address').fill('1 Fell Road');
    await page.getByLabel('Town or city').fill('Ambleside');
    await page.getByLabel('Postcode').fill('LA22 9AN');
    await page.getByLabel('Card number').fill('4242 4242 4242 4242');
    await page.getByRole('button', { name: 'Place order' }).click();
    await expect(page.getByTestId('order-number')).toHaveText(/SB-\d+/);
    await expect(page.getByTestId('total')).toHaveText('£100.00');
  });
}

test('a cart of test-made data can be changed and emptied', async ({
  page,
}) => {
  const { slug } = await createProduct(page.request, {
    name: 'Peg',
    price: 200,
  });
  const { code } = await createPromo(page.request, { percentOff: 50 });
  await addToCart(page.request, slug);
  await page.goto('/cart');
  await page.getByLabel('Quantity').selectOption('3');
  await page.getByLabel('Promo code').fill(code);
  await page.getByRole('button', { name: 'Apply' }).click();
  await expect(page.getByTestId('discount')).toHaveText('-£3.00');
  await page.getByRole('button', { name: 'Clear code' }).click();
  await expect(page.getByTestId('total')).toHaveText('£10.95');
  await page.getByRole('button', { name: 'Remove Peg' }).click();
  await expect(page.getByText('Your cart is empty.')).toBeVisible();
});

test('a visitor registers, saves a profile and signs out', async ({ page }) => {
  await page.goto('/register');
  await page.getByLabel('Full name').fill('Sam Walker');
  await page.getByLabel('Email').fill(`${crypto.randomUUID()}@example.com`);
  await page.getByLabel('Password').fill('long-way-up');
  await page.getByRole('button', { name: 'Create account' }).click();
  await expect(page.getByRole('form', { name: 'Profile' })).toHaveAttribute(
    'aria-busy',
    'false',
  );
  await page.getByLabel('Full name').fill('Sam Rambler');
  await page.getByRole('button', { name: 'Save profile' }).click();
  await expect(page.getByRole('status')).toHaveText('Profile saved.');
  await page.getByRole('button', { name: 'Sign out' }).click();
  await expect(page.getByRole('link', { name: 'Sign in' })).toBeVisible();
});

test('the panel turns a condition on and off', async ({ page }) => {
  await page.goto('/conditions');
  await page.getByLabel('rewording').check();
  await page.getByRole('button', { name: 'Save conditions' }).click();
  await expect(page.getByRole('complementary')).toContainText('rewording');
  await expect(page.getByTestId('cart-link')).toHaveText('Basket 0');
  await page.getByRole('button', { name: 'Turn all off' }).click();
  await expect(page.getByTestId('cart-link')).toHaveText('Cart 0');
  await expect(page.getByRole('complementary')).toBeHidden();
});

for (const [colorScheme, width] of [
  ['light', 360],
  ['dark', 1024],
]) {
  test(`pages fit ${width} px and pass axe in ${colorScheme}`, async ({
    page,
  }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 640 });
    await signIn(page.request, ADMIN);
    await addToCart(page.request, 'daypack');
    for (const path of [
      '/',
      '/products/daypack',
      '/cart',
      '/checkout',
      '/register',
      '/account',
      '/admin',
      '/conditions',
    ]) {
      await page.goto(path);
      // The legacy mode spares a second page, and the shop has no frames.
      const { violations } = await new AxeBuilder({ page })
        .setLegacyMode()
        .analyze();
      expect(violations, path).toEqual([]);
      await expect(page.locator('html'), path).toHaveJSProperty(
        'scrollWidth',
        width,
      );
    }
  });
}
