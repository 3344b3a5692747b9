/** The parts of the shop that change by themselves. */
import { expect, test } from '@playwright/test';
import { setShopConditions } from '../../examples/support/conditions.ts';
import {
  addToCart,
  ADMIN,
  advanceOrder,
  createCustomer,
  dropChat,
  placeOrder,
  signIn,
} from '../../examples/support/shop-api.ts';

test('customer and staff share a chat that survives a drop', async ({
  page,
  browser,
}) => {
  await page.goto('/support');
  await page.getByLabel('Message').fill('Hello');
  await page.getByRole('button', { name: 'Send' }).click();
  await expect(page.getByTestId('receipt')).toHaveText('Message 1 delivered');
  const room = await page.getByTestId('room').innerText();
  expect(await dropChat(page.request, room)).toEqual({ dropped: 1 });
  const staff = await browser.newPage();
  await signIn(staff.request, ADMIN);
  await staff.goto(`/admin/support/${room}`);
  await staff.getByLabel('Message').fill('Hi');
  await staff.getByRole('button', { name: 'Send' }).click();
  await expect(page.getByTestId('chat-message')).toHaveText([
    'Guest: Hello',
    /^Switchback: /,
    'Alex Cairn: Hi',
  ]);
  await staff.close();
});

test('an order update arrives without a reload', async ({ page }) => {
  await addToCart(page.request, 'daypack');
  const { number } = await placeOrder(page.request);
  await page.goto(`/orders/${number}/tracking`);
  await expect(page.getByTestId('connection')).toHaveText('Connected');
  await advanceOrder(page.request, number);
  await expect(page.getByTestId('stage')).toHaveText(['Placed', 'Packed']);
});

test('the trail report loads and keeps polling', async ({ page }) => {
  await page.goto('/trail-report');
  await expect(page.getByTestId('paths')).toHaveText('14 of 16 open');
  await expect(page.getByTestId('readings')).not.toHaveText(/^[0-2]$/);
});

for (const [serviceWorkers, first] of [
  ['allow', 'Tell someone your route.'],
  ['block', 'Mocked'],
] as const) {
  test.describe(`with service workers set to ${serviceWorkers}`, () => {
    test.use({ serviceWorkers });

    test(`the first tip is "${first}"`, async ({ page }) => {
      await page.route('**/api/tips', (route) =>
        route.fulfill({ json: ['Mocked'] }),
      );
      await page.goto('/field-guide/');
      await expect(page.getByRole('listitem').first()).toHaveText(first);
    });
  });
}

test('the offer ends, and an idle member is signed out', async ({ page }) => {
  await signIn(page.request, await createCustomer(page.request));
  await page.clock.install();
  await page.goto('/offers');
  await page.clock.fastForward('10:00');
  await expect(page.getByText('This offer has ended.')).toBeVisible();
  await page.goto('/club');
  await page.clock.fastForward('14:00');
  await expect(page.getByRole('alertdialog')).toBeVisible();
  await page.clock.fastForward('01:00');
  await expect(page.getByRole('alert')).toHaveText('Your session timed out.');
});

test('the bugs of the page frame each leave their mark', async ({ page }) => {
  await setShopConditions(
    page,
    'bug:page-error, bug:heavy-payload, bug:layout-shift, bug:card-overlap',
  );
  const error = page.waitForEvent('pageerror');
  const script = page.waitForResponse('**/everything.js');
  await page.goto('/');
  expect((await error).message).toContain('recentlyViewed');
  expect((await (await script).body()).length).toBeGreaterThan(1_000_000);
  await expect(page.getByTestId('late-notice')).toBeVisible();
  await expect(page.getByTestId('price').first()).toHaveCSS(
    'margin-bottom',
    /^-/,
  );
});

for (const [conditions, name, focused] of [
  ['', 'Quantity', 1],
  ['bug:unlabelled-quantity, bug:focus-lost', '', 0],
]) {
  test(`a label and the return of focus [${conditions}]`, async ({ page }) => {
    await setShopConditions(page, conditions);
    await page.goto('/products/daypack');
    await expect(page.getByRole('combobox')).toHaveAccessibleName(name);
    await page.goto('/products/daypack/reviews');
    await page.getByRole('button', { name: 'Write a review' }).click();
    await page.keyboard.press('Escape');
    await expect(page.getByRole('dialog')).toBeHidden();
    await expect(page.locator('button:focus')).toHaveCount(focused);
  });
}
