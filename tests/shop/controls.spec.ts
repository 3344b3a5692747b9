/** Forms, files, frames and windows beyond the buying journey. */
import { expect, test } from '@playwright/test';
import {
  addToCart,
  ADMIN,
  createCustomer,
  placeOrder,
  signIn,
} from '../../examples/support/shop-api.ts';

test('staff add, rename and delete a gift card', async ({ page }) => {
  await signIn(page.request, ADMIN);
  await page.goto('/admin/products/new');
  await page.getByRole('radio', { name: 'Gift card' }).check();
  await page.getByLabel('Name').fill('Birthday');
  await page.getByLabel('Price').fill('25');
  await page.getByRole('button', { name: 'Save product' }).click();
  const design = page.getByRole('combobox', { name: 'Design' });
  await expect(design).toHaveAccessibleDescription('Choose a design.');
  await design.click();
  await page.getByRole('option', { name: 'Forest' }).click();
  await page.getByRole('checkbox', { name: 'Post' }).check();
  await page.getByRole('button', { name: 'Save product' }).click();
  await expect(page.getByRole('status')).toHaveText('Product saved.');
  page.on('dialog', (dialog) => dialog.accept('Wedding'));
  await page.getByRole('button', { name: 'Rename' }).click();
  await expect(page.getByTestId('product-row')).toContainText('Wedding');
  await page.getByRole('button', { name: 'Delete' }).click();
  await expect(page.getByText('No products yet.')).toBeVisible();
});

test('a store is chosen by town, by map and by location', async ({
  page,
  context,
}) => {
  const chosen = page.getByTestId('chosen-store');
  await page.goto('/stores');
  await page.getByLabel('Town').pressSequentially('Shef');
  await expect(page.getByRole('option')).toHaveText(['Sheffield']);
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect(chosen).toHaveText('Your store: Hathersage');
  await page.waitForFunction('storeMap.ready');
  await page
    .getByTestId('store-map')
    .click({ position: await page.evaluate('storeMap.markers[0]') });
  await expect(chosen).toHaveText('Your store: Ambleside');
  await context.grantPermissions(['geolocation']);
  await context.setGeolocation({ latitude: 57.48, longitude: -4.22 });
  await page.getByRole('button', { name: 'Use my location' }).click();
  await expect(chosen).toHaveText('Your store: Aviemore');
});

test('an invoice is downloaded and sent back with a return', async ({
  page,
}) => {
  await addToCart(page.request, 'daypack');
  const { number } = await placeOrder(page.request);
  await page.goto(`/orders/${number}/tracking`);
  const download = page.waitForEvent('download');
  await page.getByRole('link', { name: 'Download invoice' }).click();
  expect((await download).suggestedFilename()).toBe(`invoice-${number}.txt`);
  await page.goto(`/orders/${number}/return`);
  await page.getByLabel('What is wrong?').fill('Torn');
  await page.getByLabel('Photo').setInputFiles({
    name: 'a.png',
    mimeType: 'image/png',
    buffer: Buffer.from('abc'),
  });
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Attach receipt' }).click();
  await (
    await chooser
  ).setFiles({
    name: 'b.txt',
    mimeType: 'text/plain',
    buffer: Buffer.from('ab'),
  });
  await page.getByRole('button', { name: 'Request return' }).click();
  await expect(page.getByRole('listitem')).toHaveText([
    'a.png (3 bytes)',
    'b.txt (2 bytes)',
  ]);
});

test('a member signs in by popup and pays in a frame', async ({ page }) => {
  const { email, password } = await createCustomer(page.request);
  await page.goto('/club');
  const opening = page.waitForEvent('popup');
  await page.getByRole('button', { name: 'Continue with TrailPass' }).click();
  const popup = await opening;
  await popup.getByLabel('Email').fill(email);
  await popup.getByLabel('Password').fill(password);
  await popup.getByRole('button', { name: 'Allow' }).click();
  await expect(page.getByText('Welcome back, Sam Walker')).toBeVisible();

  await addToCart(page.request, 'daypack');
  await page.goto('/checkout/cairnpay');
  await page.getByLabel('Address').fill('1 Fell Road');
  await page.getByLabel('Town or city').fill('Ambleside');
  await page.getByLabel('Postcode').fill('LA22 9AN');
  const frame = page.getByTitle('CairnPay').contentFrame();
  await frame.getByLabel('Card number').fill('4242424242424242');
  await frame.getByRole('button', { name: 'Confirm card' }).click();
  await page.getByRole('button', { name: 'Place order' }).click();
  await expect(page.getByTestId('order-number')).toBeVisible();
});

test('a review is posted from the drawer', async ({ page }) => {
  await page.goto('/products/air-mat/reviews');
  await expect(page.getByText('No reviews yet.')).toBeVisible();
  await page.getByRole('button', { name: 'Write a review' }).click();
  await page.getByLabel('Nickname').fill('<i>Jo');
  await page.getByLabel('Comment').fill('Squeaks');
  await page.getByRole('button', { name: 'Post review' }).click();
  await expect(page.getByTestId('review')).toContainText('<i>Jo');
});

test('leaving an unsaved product asks first', async ({ page }) => {
  await signIn(page.request, ADMIN);
  await page.goto('/admin/products/new');
  await page.getByRole('checkbox', { name: 'Winter' }).check();
  const asking = page.waitForEvent('dialog');
  await page.close({ runBeforeUnload: true });
  const dialog = await asking;
  expect(dialog.type()).toBe('beforeunload');
  await dialog.accept();
});

test('on a phone, the sections are behind a menu', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 700 });
  await page.goto('/explore');
  await expect(page.getByRole('link', { name: 'Stores' })).toBeHidden();
  await page.getByRole('button', { name: 'Menu' }).click();
  await expect(page.getByRole('link', { name: 'Stores' })).toBeVisible();
});
