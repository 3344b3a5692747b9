import { AxeBuilder } from '@axe-core/playwright';
import { expect, test } from '@playwright/test';

// #region tags
const WCAG_22_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

async function brokenRules(scan: AxeBuilder): Promise<string[]> {
  const { violations } = await scan.analyze();
  return violations.map(({ id }) => id).sort();
}

test('runs the rules that its tags select', async ({ page }) => {
  await page.setContent(`<html lang="en"><title>Cart</title>
    <style>button { width: 12px; height: 12px; padding: 0 }</style>
    <main>
      <img src="data:,">
      <button aria-label="Fewer"></button><button aria-label="More"></button>
    </main>`);

  const usual = await brokenRules(new AxeBuilder({ page }));
  const one = await brokenRules(new AxeBuilder({ page }).withTags('wcag22aa'));
  const all = await brokenRules(new AxeBuilder({ page }).withTags(WCAG_22_AA));

  expect(usual).toEqual(['image-alt', 'page-has-heading-one']);
  expect(one).toEqual(['target-size']);
  expect(all).toEqual(['image-alt', 'target-size']);
});
// #endregion

// #region moment
test('judges only what is drawn, as it is drawn', async ({ page }) => {
  await page.setContent(`<html lang="en"><title>Reviews</title>
    <main>
      <h1 style="opacity: 0.2">Still fading in</h1>
      <dialog><input name="unlabelled"></dialog>
      <p style="background: linear-gradient(white, black)">On a gradient</p>
    </main>`);

  const { violations, incomplete } = await new AxeBuilder({ page }).analyze();

  expect(violations).toMatchObject([
    { id: 'color-contrast', nodes: [{ target: ['h1'] }] },
  ]);
  expect(incomplete).toMatchObject([{ nodes: [{ target: ['p'] }] }]);
});
// #endregion

// #region exempt
test('exempts a whole element, or a whole rule', async ({ page }) => {
  await page.setContent(`<html lang="en"><title>Cart</title>
    <main>
      <h1>Cart</h1>
      <form><input> <select></select></form>
      <img src="data:,"> <img src="data:,">
    </main>`);

  const excluding = new AxeBuilder({ page }).exclude('form');
  const disabling = new AxeBuilder({ page }).disableRules('image-alt');

  expect(await brokenRules(excluding)).toEqual(['image-alt']);
  expect(await brokenRules(disabling)).toEqual(['label', 'select-name']);
});
// #endregion
