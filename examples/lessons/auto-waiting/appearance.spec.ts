import { expect, test } from '@playwright/test';
import { playFrameByFrame } from './frames.ts';

// #region moving
test('clicks a sliding button only after it stops', async ({ page }) => {
  await page.goto('/products/daypack');
  await page.addStyleTag({
    content: `@keyframes slide { from { margin-left: 90px } }
      main button { animation: slide 1s linear paused }`,
  });
  const add = page.getByRole('button', { name: 'Add to cart' });
  await playFrameByFrame(page);

  await add.click();

  // Read once: an assertion that retries would do the waiting itself.
  const toGo = await add.evaluate((el) => getComputedStyle(el).marginLeft);
  expect(toGo).toBe('0px');
});
// #endregion

// #region transparent
test('sees and clicks a fully transparent button', async ({ page }) => {
  await page.goto('/products/daypack');
  await page.addStyleTag({ content: 'main button { opacity: 0 }' });
  const add = page.getByRole('button', { name: 'Add to cart' });

  await expect(add).toHaveCSS('opacity', '0');
  await expect(add).toBeVisible();
  await add.click();

  await expect(page.getByTestId('cart-count')).toHaveText('1');
});
// #endregion

for (const { name, change, easing } of [
  { name: 'a fade', change: 'opacity: 0.5', easing: 'linear' },
  { name: 'a jerky slide', change: 'margin-left: 90px', easing: 'steps(2)' },
]) {
  test(`clicks during ${name}`, async ({ page }) => {
    await page.setContent(`<style>
        @keyframes change { from { ${change} } }
        button { animation: change 600s ${easing} }
      </style><button>Add</button>`);

    await page.getByRole('button').click();

    expect(await page.evaluate(() => document.getAnimations().length)).toBe(1);
  });
}
