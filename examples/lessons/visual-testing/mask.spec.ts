import { expect } from '@playwright/test';
import { test } from './baseline.ts';

test.afterEach(async ({ page }, testInfo) => {
  const offer = page.getByRole('region', { name: 'Flash offer' });
  const body = await offer.screenshot({ mask: [offer.getByText('Ends in')] });
  await testInfo.attach('masked', { body, contentType: 'image/png' });
});

// #region mask
test('keeps the look of the offer', async ({ page, saveBaseline }) => {
  await page.clock.install();
  await page.goto('/offers');
  const offer = page.getByRole('region', { name: 'Flash offer' });
  const mask = [offer.getByText('Ends in')];
  await saveBaseline(offer, 'offer.png', { mask });

  await page.clock.fastForward('03:00');
  await expect(offer.getByRole('timer')).toHaveText(/^0[67]:/);

  await expect(offer).toHaveScreenshot('offer.png', { mask });
});
// #endregion
