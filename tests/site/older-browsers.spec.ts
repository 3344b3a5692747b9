/** Safari before 17.5 drops a declaration that it cannot read, without a word. */
import { globSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from './fixture.ts';

const LIGHT = 'rgb(250, 248, 243)';
const DARK = 'rgb(22, 24, 27)';

function builtStyles(): string {
  const folder = process.env.SITE_DIR ?? '';
  return globSync('_astro/*.css', { cwd: folder })
    .map((file) => readFileSync(path.join(folder, file), 'utf8'))
    .join('\n');
}

test('the built styles need neither light-dark() nor nesting', () => {
  const styles = builtStyles();
  expect(styles).toContain('--paper:');
  expect(styles.match(/.{0,30}(light-dark\(|&).{0,30}/g)).toBeNull();
});

test('a generated sign with alternative text has a plain fallback', () => {
  const rules = builtStyles().match(/[^{}]*content:"[^"]+" ?\/ ?"[^}]*/g);
  expect(rules).not.toBeNull();
  expect(
    rules.filter((rule) => !/content:("[^"]+");.*content:\1 ?\//.test(rule)),
  ).toEqual([]);
});

for (const [colorScheme, own, other] of [
  ['light', LIGHT, DARK],
  ['dark', DARK, LIGHT],
] as const) {
  test(`the switch overrides a ${colorScheme} system, and print overrides both`, async ({
    page,
  }) => {
    const body = page.locator('body');
    await page.emulateMedia({ colorScheme });
    await page.goto('./lessons/first-test/');
    for (const paper of [own, other]) {
      await expect(body).toHaveCSS('background-color', paper);
      await page.emulateMedia({ media: 'print' });
      await expect(body).toHaveCSS('color', 'rgb(35, 33, 29)');
      await page.emulateMedia({ media: 'screen' });
      await page.locator('[data-theme-toggle]').click();
    }
  });
}
