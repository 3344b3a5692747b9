/** What Safari lacks between 16.4 and 17.5, and the site must do without. */
import { globSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { PAGE_IDS } from '../../src/site/playground/pages.ts';
import { expect, test } from './fixture.ts';
import { Panel } from './playground-panel.ts';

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

test('the playground sees the same pages without checkVisibility()', async ({
  page,
}) => {
  async function trees() {
    const panel = await Panel.open(page);
    const texts = [];
    for (const id of PAGE_IDS) {
      await panel.choose('Page', id);
      texts.push(await panel.tree.locator('samp').textContent());
    }
    return texts;
  }
  const expected = await trees();
  expect(expected.join()).toContain('link "Solo Tent"');

  // The frames run no scripts, so it is taken away from outside as each loads.
  await page.addInitScript(() => {
    const remove = ({ target }) => {
      if (!(target instanceof HTMLIFrameElement)) return;
      delete target.contentWindow.Element.prototype.checkVisibility;
    };
    document.addEventListener('load', remove, true);
  });
  expect(await trees()).toEqual(expected);
  expect(
    await new Panel(page).frame.evaluate((frame: HTMLIFrameElement) =>
      String(frame.contentDocument.body.checkVisibility),
    ),
  ).not.toContain('native code');
});
