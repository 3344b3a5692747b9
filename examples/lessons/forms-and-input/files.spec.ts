import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { expect, test } from '@playwright/test';
import { addToCart, placeOrder } from '../../support/shop-api.ts';

// #region upload
test('sends a photo and a receipt with a return', async ({ page }) => {
  await addToCart(page.request, 'daypack');
  const order = await placeOrder(page.request);
  await page.goto(`/orders/${order.number}/return`);
  await page.getByLabel('What is wrong?').fill('The strap is torn.');

  await page.getByLabel('Photo').setInputFiles({
    name: 'strap.png',
    mimeType: 'image/png',
    buffer: Buffer.alloc(2048),
  });

  const chooserPromise = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Attach receipt' }).click();
  const chooser = await chooserPromise;
  await chooser.setFiles({
    name: 'receipt.txt',
    mimeType: 'text/plain',
    buffer: Buffer.from('Paid'),
  });
  await page.getByRole('button', { name: 'Request return' }).click();

  const received = page.getByRole('list', { name: 'Files received' });
  await expect(received.getByRole('listitem')).toHaveText([
    'strap.png (2048 bytes)',
    'receipt.txt (4 bytes)',
  ]);
});
// #endregion

// #region from-disk
test('puts any file into a hidden input for pictures', async ({ page }) => {
  await page.setContent('<input type="file" accept="image/png" hidden>');
  const input = page.locator('input');
  const thisFile = test.info().file;

  await input.setInputFiles(thisFile);
  await expect(input).toHaveValue(/\.ts$/);

  await input.setInputFiles([]);
  await input.setInputFiles(path.relative(process.cwd(), thisFile));
  await expect(input).toHaveValue(/\.ts$/);
});
// #endregion

// #region download
test('downloads an invoice for the order', async ({ page }, testInfo) => {
  await addToCart(page.request, 'daypack');
  const order = await placeOrder(page.request);
  await page.goto(`/orders/${order.number}/tracking`);

  const downloadPromise = page.waitForEvent('download');
  await page.getByRole('link', { name: 'Download invoice' }).click();
  const download = await downloadPromise;

  expect(download.suggestedFilename()).toBe(`invoice-${order.number}.txt`);
  const file = testInfo.outputPath('invoice.txt');
  await download.saveAs(file);
  expect(await readFile(file, 'utf8')).toContain('Total: £64.95');
});
// #endregion
