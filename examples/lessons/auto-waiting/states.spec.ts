import { expect, test } from '@playwright/test';

// #region unchecked
test('presses Enter on a disabled button, to no effect', async ({ page }) => {
  await page.setContent(
    `<button disabled onclick="this.textContent = 'Sent'">Send</button>`,
  );

  await page.getByRole('button').press('Enter');

  await expect(page.getByRole('button')).toHaveText('Send');
});
// #endregion

test('focuses, types and attaches without a check', async ({ page }) => {
  await page.setContent(`<input aria-label="Note" hidden disabled>
    <input aria-label="Photo" type="file" hidden disabled>`);

  await page.getByLabel('Note').focus();
  await page.getByLabel('Note').pressSequentially('Hello');
  await page.getByLabel('Photo').setInputFiles({
    name: 'tear.png',
    mimeType: 'image/png',
    buffer: Buffer.from('A tear'),
  });

  await expect(page.getByLabel('Note')).toHaveValue('');
  await expect(page.getByLabel('Photo')).toHaveValue(/tear\.png$/);
});

test('knows the ways to be hidden or disabled', async ({ page }) => {
  await page.setContent(`<p style="height: 0; overflow: hidden">Flat</p>
    <fieldset disabled><button>Fenced</button></fieldset>
    <button aria-disabled="true">Marked</button>`);

  await expect(page.getByText('Flat')).toBeAttached();
  await expect(page.getByText('Flat')).toBeHidden();
  await expect(page.getByText('Fenced')).toBeDisabled();
  await expect(page.getByText('Marked')).toBeDisabled();
});
