import { expect, test } from '@playwright/test';

// #region date-now
test('keeps counting down with Date.now replaced', async ({ page }) => {
  await page.addInitScript(() => {
    Date.now = () => 0;
  });
  await page.goto('/offers');

  expect(await page.evaluate(() => Date.now())).toBe(0);
  expect(await page.evaluate(() => new Date().getTime())).not.toBe(0);
  await expect(page.getByRole('timer')).toHaveText(/^09:/);
});
// #endregion

// #region expires
test('ends the offer after ten minutes', async ({ page }) => {
  await page.clock.install();
  await page.goto('/offers');
  const claim = page.getByRole('button', { name: 'Claim offer' });
  await expect(claim).toBeEnabled();

  await page.clock.fastForward('10:00');

  await expect(page.getByText('This offer has ended.')).toBeVisible();
  await expect(claim).toBeDisabled();
});
// #endregion

test.describe('with the clock paused', () => {
  // #region last-second
  test.beforeEach(async ({ page }) => {
    await page.clock.install({ time: '2040-06-01T08:00:00Z' });
    await page.clock.pauseAt('2040-06-01T09:00:00Z');
    await page.goto('/offers');
  });

  test('keeps the offer open until its last second', async ({ page }) => {
    const claim = page.getByRole('button', { name: 'Claim offer' });

    await page.clock.fastForward('09:59');
    await expect(page.getByRole('timer')).toHaveText('00:01');
    await expect(claim).toBeEnabled();

    await page.clock.fastForward(1000);
    await expect(claim).toBeDisabled();
  });
  // #endregion

  // #region jump
  test('jumps 15 seconds to the fourth staff pick', async ({ page }) => {
    test.fail(true, 'Received: "Solo Tent"');
    // Every 5 s: Daypack, Solo Tent, Air Mat, Head Torch.
    await page.clock.fastForward(15_000);

    await expect(page.getByTestId('staff-pick')).toHaveText('Head Torch');
  });
  // #endregion

  // #region run
  test('runs 15 seconds to the fourth staff pick', async ({ page }) => {
    await page.clock.runFor(15_000);

    await expect(page.getByTestId('staff-pick')).toHaveText('Head Torch');
  });
  // #endregion
});
