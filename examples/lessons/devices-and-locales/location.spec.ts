import { expect, test } from '@playwright/test';

// #region location
test.use({ geolocation: { latitude: 57.2, longitude: -3.8 } });

test('chooses the nearest store', async ({ page, context }) => {
  await context.grantPermissions(['geolocation']);
  await page.goto('/stores');
  await page.getByRole('button', { name: 'Use my location' }).click();

  await expect(page.getByTestId('chosen-store')).toContainText('Aviemore');
});

test('explains when the location is refused', async ({ page, context }) => {
  await context.grantPermissions([]);
  await page.goto('/stores');
  await page.getByRole('button', { name: 'Use my location' }).click();

  await expect(page.getByRole('alert')).toHaveText(
    'We could not get your location.',
  );
});
// #endregion

test.describe('with preferences', () => {
  // #region preferences
  test.use({ colorScheme: 'dark', reducedMotion: 'reduce' });

  test('tells the page what the customer prefers', async ({ page }) => {
    const matches = await page.evaluate(() => [
      matchMedia('(prefers-color-scheme: dark)').matches,
      matchMedia('(prefers-reduced-motion: reduce)').matches,
    ]);
    expect(matches).toEqual([true, true]);
  });
  // #endregion
});
