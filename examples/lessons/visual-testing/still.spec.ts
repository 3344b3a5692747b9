import { writeFile } from 'node:fs/promises';
import { expect } from '@playwright/test';
import { test } from './baseline.ts';

// #region still
test('ignores a spinner, a cursor and a bubble', async ({
  page,
  saveBaseline,
}) => {
  const form = '<input style="outline: none"> <p>Sending</p>';
  await page.setContent(form);
  await saveBaseline(page, 'form.png');
  const stylePath = test.info().outputPath('screenshot.css');
  await writeFile(stylePath, 'aside { display: none }');

  await page.setContent(`${form} <aside>Chat with us</aside>
    <style>
      @keyframes spin { to { rotate: 1turn } }
      p { animation: spin 3s infinite }
    </style>`);
  await page.getByRole('textbox').focus();

  await expect(page).toHaveScreenshot('form.png', { stylePath });
});
// #endregion

// #region mask-size
test('sees a mask that has changed size', async ({ page, saveBaseline }) => {
  const mask = [page.locator('b')];
  await page.setContent('<b>Al</b>');
  await saveBaseline(page, 'name.png', { mask });

  await page.setContent('<b>Jo Featherstone</b>');

  await expect(page).not.toHaveScreenshot('name.png', { mask });
});
// #endregion
