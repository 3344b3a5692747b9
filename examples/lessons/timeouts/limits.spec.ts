import { expect, test } from '@playwright/test';

// #region defaults
test('starts with these limits', ({ actionTimeout, navigationTimeout }) => {
  expect(test.info().timeout).toBe(30_000);
  // Zero stands for no limit.
  expect(actionTimeout).toBe(0);
  expect(navigationTimeout).toBe(0);
  expect(test.info().config.globalTimeout).toBe(0);
});
// #endregion

test('stops a poll at five seconds, and lets toPass go on', async () => {
  test.slow();
  const end = Date.now() + 6000;

  await Promise.all([
    expect(expect.poll(() => 0).toBe(1)).rejects.toThrow('Timeout 5000ms'),
    expect(() => {
      expect(Date.now()).toBeGreaterThan(end);
    }).toPass(),
  ]);
});

test.describe('with limits for steps', () => {
  test.use({ actionTimeout: 200, navigationTimeout: 300 });

  test('names the step and its limit', async ({ page }) => {
    test.slow(); // This leaves them as they are.
    const missing = page.getByRole('textbox');

    await expect(missing.click()).rejects.toThrow('click: Timeout 200ms');
    await expect(missing.fill('')).rejects.toThrow('fill: Timeout 200ms');
    await expect(missing.waitFor()).rejects.toThrow('waitFor: Timeout 200ms');
    await expect(page.waitForURL('/cart')).rejects.toThrow('Timeout 300ms');
    await expect(missing.click({ timeout: 400 })).rejects.toThrow('400ms');
  });

  test('takes a timeout of zero for no limit', async ({ page }) => {
    await page.evaluate(() => {
      setTimeout(() => {
        document.body.innerHTML = '<button>Late</button>';
      }, 1000);
    });
    const late = page.getByRole('button');

    await Promise.all([
      late.click({ timeout: 0 }),
      expect(late).toBeVisible({ timeout: 0 }),
    ]);
  });
});
