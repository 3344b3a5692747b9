/** The bugs that only a browser can see, each beside the healthy shop. */
import { expect, test } from '@playwright/test';
import { setShopConditions } from '../../examples/support/conditions.ts';
import {
  addToCart,
  createCustomer,
  signIn,
} from '../../examples/support/shop-api.ts';
import { hold } from './hold.ts';

for (const [conditions, total, count, discount] of [
  ['', '£108.00', '2', '-£12.00'],
  ['bug:stale-total', '£64.95', '2', '-£12.00'],
  ['bug:stale-cart-count', '£108.00', '1', '-£12.00'],
  ['bug:apply-not-wired', '£120.00', '2', '-£0.00'],
]) {
  test(`the cart after a code and a change [${conditions}]`, async ({
    page,
  }) => {
    await setShopConditions(page, conditions);
    await addToCart(page.request, 'daypack');
    await page.goto('/cart');
    await page.getByLabel('Promo code').fill('TRAIL10');
    await page.getByRole('button', { name: 'Apply' }).click();
    await page.getByLabel('Quantity').selectOption('2');
    await expect(page.getByTestId('subtotal')).toHaveText('£120.00');
    await expect(page.getByTestId('discount')).toHaveText(discount);
    await expect(page.getByTestId('total')).toHaveText(total);
    await expect(page.getByTestId('cart-count')).toHaveText(count);
  });
}

for (const [conditions, count] of [
  ['', 1],
  ['bug:stale-suggestions', 4],
]) {
  test(`suggestions after a late answer [${conditions}]`, async ({ page }) => {
    await setShopConditions(page, conditions);
    const release = await hold(page, /q=tent$/);
    const suggestions = page.getByTestId('suggestions').getByRole('link');
    await page.goto('/');
    await page.getByRole('searchbox').fill('tent');
    await page.getByRole('searchbox').fill('tent solo');
    await expect(suggestions).toHaveText(['Solo Tent']);
    release();
    await expect(page.getByRole('search')).toHaveAttribute(
      'aria-busy',
      'false',
    );
    await expect(suggestions).toHaveCount(count);
  });
}

test('the count misses the first item, and only that', async ({ page }) => {
  await setShopConditions(page, 'bug:first-add-uncounted');
  await page.goto('/products/daypack');
  await page.getByTestId('add-to-cart').click();
  await expect(page.getByRole('status')).toContainText('Added');
  await expect(page.getByTestId('cart-count')).toHaveText('0');
  await page.getByTestId('add-to-cart').click();
  await expect(page.getByTestId('cart-count')).toHaveText('2');
});

for (const [conditions, tries] of [
  ['', 2],
  ['bug:add-stuck-after-failure', 1],
]) {
  test(`adding again after a failure [${conditions}]`, async ({ page }) => {
    await setShopConditions(page, conditions);
    await page.goto('/products/daypack');
    // Counted in the page, where a click calls it before the click returns.
    await page.evaluate(() => {
      window.tries = 0;
      window.fetch = () => Promise.reject(new Error(`Try ${++window.tries}`));
    });
    await page.getByTestId('add-to-cart').click();
    await expect(page.getByRole('status')).toContainText('went wrong');
    await page.getByTestId('add-to-cart').click();
    expect(await page.evaluate(() => window.tries)).toBe(tries);
  });
}

test('CairnPay checkout keeps a declined card, and says nothing', async ({
  page,
}) => {
  await setShopConditions(page, 'bug:first-card-kept, bug:decline-unreported');
  await addToCart(page.request, 'daypack');
  await page.goto('/checkout/cairnpay');
  await page.getByLabel('Full name').fill('Sam Walker');
  await page.getByLabel('Email').fill('sam@example.com');
  await page.getByLabel('Address').fill('1 Fell Road');
  await page.getByLabel('Town or city').fill('Ambleside');
  await page.getByLabel('Postcode').fill('LA22 9AN');
  const frame = page.getByTitle('CairnPay').contentFrame();
  for (const card of ['4000000000000002', '4242424242424242']) {
    await frame.getByLabel('Card number').fill(card);
    await frame.getByRole('button', { name: 'Confirm card' }).click();
    await frame.getByRole('link', { name: 'Use another card' }).click();
  }
  const order = page.getByRole('button', { name: 'Place order' });
  const answer = page.waitForResponse('**/api/orders');
  await order.click();
  expect((await answer).status()).toBe(402);
  await expect(order).toBeEnabled();
  await expect(page.getByRole('alert')).toBeHidden();
});

test('the club warns only once, and signs out late', async ({ page }) => {
  await setShopConditions(page, 'bug:warns-only-once, bug:timeout-late');
  await signIn(page.request, await createCustomer(page.request));
  await page.clock.install();
  await page.goto('/club');
  await page.clock.fastForward('14:00');
  await page.getByRole('button', { name: 'Stay signed in' }).click();
  await page.clock.fastForward('15:00');
  await expect(page.getByRole('alertdialog')).toBeHidden();
  await expect(await page.request.get('/api/profile')).toBeOK();
  await page.clock.fastForward('01:00');
  await expect(page.getByRole('alert')).toHaveText('Your session timed out.');
});
