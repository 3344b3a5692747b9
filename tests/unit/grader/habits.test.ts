import assert from 'node:assert/strict';
import { test } from 'node:test';
import { HABITS } from '../../../src/grader/habits.ts';
import { lintAnswers } from '../../../src/grader/lint/lint.ts';
import { folderWith } from './folder.ts';
import { SPELLINGS } from './spellings.ts';

const inTest = (code) => `test('t', async ({ page }) => { ${code} });`;

const CASES = [
  ['sleeps', inTest('await page.waitForTimeout(1); /* eslint-disable-line */')],
  ['sleeps', inTest('await new Promise((go) => setTimeout(go, 1));')],
  ['sleeps', `import { nap } from './nap';`],
  ['missing-await', inTest('page.goto("/");')],
  ['missing-await', inTest('expect(page).toHaveTitle("x");')],
  [
    'missing-await',
    `import { Cart } from './cart.ts';${inTest('new Cart().open();')}`,
  ],
  [
    'forced-clicks',
    inTest('await page.getByText("x").click({ force: true });'),
  ],
  [
    'one-shot-assertions',
    inTest('expect(await page.getByText("x").isVisible()).toBe(true);'),
  ],
  ['network-idle', inTest('await page.waitForLoadState("networkidle");')],
  ['element-handles', inTest('await page.$("a");')],
  ['css-locators', inTest('await page.locator(".a").click();')],
  ['positions', inTest('await page.getByText("x").first().click();')],
  ['conditionals', inTest('if (page.url()) await page.reload();')],
  ['locators-in-tests', inTest('await page.getByText("x").click();')],
  [
    'locators-in-tests',
    `mine('t', async ({ cart }) => { await cart.page.getByText("x").click(); });`,
  ],
  ['hooks', 'test.afterEach(() => {});'],
  ['shared-variables', 'let cart;'],
  ['shared-variables', `test.describe('d', () => { let cart; });`],
  ['serial-mode', `test.describe.configure({ mode: 'serial' });`],
  ['mocking', inTest('await page.route("**", (route) => route.fulfill({}));')],
];

const SOUND = `import { Cart } from './cart.ts';
const mine = test.extend({ total: async ({ page }, use) => { await use(page.getByTestId('total')); } });
mine('t', async ({ page, total }) => {
  let seen = 0;
  page.on('dialog', (dialog) => dialog.accept());
  await page.route('**', async (route) => { await new Promise((go) => setTimeout(go, 1)); await route.continue(); });
  const answer = page.waitForResponse('**');
  await Promise.all([new Cart().open(), answer]);
  await expect(total).toHaveText('1');
});`;

const spellings = Object.entries(SPELLINGS).flatMap(([habit, sides]) =>
  Object.entries(sides).flatMap(([side, all]) =>
    all.map((one) => ({
      habit,
      side,
      parts: typeof one === 'string' ? ['', one] : one,
    })),
  ),
);
const fileOf = ([top, body]) =>
  body === undefined
    ? top
    : `const row = JSON.parse('{}'); ${top};
test('t', async ({ page, request }) => {
const total = page.getByTestId('total'), apply = page.getByText('Apply');
${body} });`;

const codes = [
  ...CASES.map(([, code]) => code),
  SOUND,
  ...spellings.map(({ parts }) => fileOf(parts)),
];
const spelled = (index) => spellings[index - CASES.length - 1];
const root = folderWith({
  'nap.ts': 'export const nap = (tab) => tab.waitForTimeout(1);',
  'pause.ts': `export { setTimeout as pause } from 'node:timers/promises';`,
  'cart.ts': 'export class Cart { async open() {} }',
  ...Object.fromEntries(
    codes.map((code, index) => [
      `${index}.spec.ts`,
      `import { expect, test } from '@playwright/test';\n${code}`,
    ]),
  ),
});
const readings = lintAnswers(
  root,
  codes.map((_code, index) => ({
    file: `${index}.spec.ts`,
    habits: spelled(index) ? [spelled(index).habit] : Object.keys(HABITS),
  })),
);

for (const [index, [habit, code]] of CASES.entries()) {
  test(`${habit} is seen in: ${code}`, () => {
    const seen = readings[index].sightings.filter((one) => one.habit === habit);
    assert.equal(seen.length, 1);
    assert.doesNotMatch(seen[0].code, /Parsing error/);
  });
}

test('sound code shows no habit', () => {
  assert.deepEqual(readings[CASES.length].sightings, []);
});

for (const [index, { sightings }] of readings.entries()) {
  if (!spelled(index)) continue;
  const { habit, side, parts } = spelled(index);
  test(`${habit}, ${side}: ${parts.join(' ').trim()}`, () => {
    const seen = sightings.filter((one) => one.habit === habit);
    assert.ok(!seen.some(({ isUnreadable }) => isUnreadable));
    assert.equal(seen.length > 0, side === 'poor', JSON.stringify(seen));
  });
}
