import { expect, test } from '@playwright/test';

// #region events
test('fill replaces the text, and keys add to it', async ({ page }) => {
  await page.setContent('<input value="Old"> <output></output>');
  const field = page.getByRole('textbox');
  const events = page.getByRole('status');
  await field.evaluate((input) => {
    for (const type of ['keydown', 'input', 'keyup', 'blur']) {
      input.addEventListener(type, () => {
        document.querySelector('output')?.append(`${type} `);
      });
    }
  });

  await field.fill('Ke');
  await expect(events).toHaveText('input');
  await field.pressSequentially('s');
  await expect(field).toHaveValue('Kes');
  await field.blur();
  await expect(events).toHaveText('input keydown input keyup blur');
});
// #endregion

// #region shortcuts
test('presses combinations of keys', async ({ page }) => {
  await page.setContent('<button>Back</button> <input value="Kendal">');
  const field = page.getByRole('textbox');

  await field.press('ControlOrMeta+A');
  await page.keyboard.press('Delete');
  await expect(field).toHaveValue('');

  await page.keyboard.press('Shift+Tab');
  await expect(page.getByRole('button')).toBeFocused();
});
// #endregion

// #region choices
test('chooses by label or by value', async ({ page }) => {
  await page.setContent(
    '<select><option value="s">Small<option value="l">Large</select>',
  );
  const size = page.getByRole('combobox');

  expect(await size.selectOption('Large')).toEqual(['l']);
  expect(await size.selectOption('s')).toEqual(['s']);
});

test('check states a result, and click toggles', async ({ page }) => {
  await page.setContent(`<input type="checkbox" checked>
    <input type="radio" onclick="return false">`);
  const box = page.getByRole('checkbox');

  await box.check();
  await expect(box).toBeChecked();
  await box.click();
  await expect(box).not.toBeChecked();
  await box.setChecked(true);
  await expect(box).toBeChecked();

  const stuck = page.getByRole('radio');
  await expect(stuck.check()).rejects.toThrow('did not change its state');
});
// #endregion
