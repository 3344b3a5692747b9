import { AxeBuilder } from '@axe-core/playwright';
import { expect, test } from '@playwright/test';

// #region tags
const WCAG_22_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

async function brokenRules(scan: AxeBuilder): Promise<string[]> {
  const { violations } = await scan.analyze();
  return violations.map(({ id }) => id).sort();
}

const CRAMPED = `<html lang="en"><title>Cart</title>
  <style>button { width: 12px; height: 12px; padding: 0 }</style>
  <main>
    <img src="data:,">
    <button aria-label="Fewer"></button><button aria-label="More"></button>
  </main>`;

test('misses small targets by default', async ({ page }) => {
  await page.setContent(CRAMPED);
  const rules = await brokenRules(new AxeBuilder({ page }));
  expect(rules).toEqual(['image-alt', 'page-has-heading-one']);
});

test('misses the older rules with the newest tag alone', async ({ page }) => {
  await page.setContent(CRAMPED);
  const scan = new AxeBuilder({ page }).withTags('wcag22aa');
  expect(await brokenRules(scan)).toEqual(['target-size']);
});

test('finds both faults with all five tags', async ({ page }) => {
  await page.setContent(CRAMPED);
  const scan = new AxeBuilder({ page }).withTags(WCAG_22_AA);
  expect(await brokenRules(scan)).toEqual(['image-alt', 'target-size']);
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
const NEGLECTED = `<html lang="en"><title>Cart</title>
  <main>
    <h1>Cart</h1>
    <form><input> <select></select></form>
    <img src="data:,"> <img src="data:,">
  </main>`;

test('exempts all that is inside an element', async ({ page }) => {
  await page.setContent(NEGLECTED);
  const scan = new AxeBuilder({ page }).exclude('form');
  expect(await brokenRules(scan)).toEqual(['image-alt']);
});

test('exempts every breach of a rule', async ({ page }) => {
  await page.setContent(NEGLECTED);
  const scan = new AxeBuilder({ page }).disableRules('image-alt');
  expect(await brokenRules(scan)).toEqual(['label', 'select-name']);
});
// #endregion
