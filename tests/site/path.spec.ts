import { expect, test } from './fixture.ts';
import { lessons, pages } from './built-site.ts';

test.use({ javaScriptEnabled: false });

test('the plan and its extras hold every lesson and exercise once', async ({
  page,
}) => {
  await page.goto('./');
  await page.getByRole('link', { name: 'Path', exact: true }).click();
  const plan = page.locator('[data-track=plan], [data-extra]');
  await expect(plan.locator('[data-lesson]')).toHaveCount(lessons.length);
  await expect(plan.locator('[data-exercise]')).toHaveCount(
    pages.filter((address) => /^\.\/exercises\/./.test(address)).length,
  );
});

test('a day leads to its checkpoint in the mentor’s guide', async ({
  page,
}) => {
  await page.goto('./path/');
  const link = page.locator('a[href^="#checkpoint"]').first();
  await link.press('Enter');
  await expect(page.locator(':target h3')).toHaveText(await link.innerText());
});

test('without JavaScript, progress says why it is absent', async ({ page }) => {
  await page.goto('./progress/');
  await expect(page.locator('noscript p')).toBeVisible();
  await expect(page.getByRole('button')).toHaveCount(0);
});
