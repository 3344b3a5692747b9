import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import first from '../unit/style/version-1.json' with { type: 'json' };
import { expect, test } from './fixture.ts';
import { axeFindings, PHONE, sidewaysScroll } from './page-checks.ts';

const SAVED = new URL(first.link).hash;
const button = (page: Page, name: string) =>
  page.getByRole('button', { name, exact: true });
const open = (page: Page) => page.getByRole('group').getByRole('heading');

test('back and forward move between questions, and lose no answer', async ({
  page,
}) => {
  await page.goto('./style/');
  await page.getByRole('radio').first().press('Space');
  await page.keyboard.press('Enter');
  await expect(open(page)).toBeFocused();
  await page.getByRole('radio').last().check();

  await page.goBack();
  await expect(open(page)).toContainText('1 of');
  await expect(page.getByRole('radio').first()).toBeChecked();
  await page.goForward();
  await expect(page.getByRole('radio').last()).toBeChecked();

  await page.goBack();
  await button(page, 'Next').click();
  await page.reload();
  await expect(open(page)).toContainText('2 of');
  await expect(page.getByRole('radio').last()).toBeChecked();
});

test('one answer and skips for the rest give a result with lessons', async ({
  page,
}) => {
  await page.goto('./style/');
  const questions = await page.locator('fieldset').count();
  await page.getByRole('radio').first().check();
  await button(page, 'Next').click();
  // Skipping takes back an answer.
  await page.getByRole('radio').first().check();
  for (let left = questions - 1; left > 0; left--) {
    await button(page, 'Skip').press('Enter');
  }

  await expect(
    page.getByRole('img', { name: /Your badge/ }),
  ).toHaveAccessibleName(new RegExp(`Skipped ${questions - 1}$`));
  await expect(page.locator('[data-permalink]')).toHaveText(page.url());
  const lesson = page.locator('[data-recommended] a').first();
  const title = await lesson.innerText();
  await lesson.click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(title);
});

test('a saved link gives its badge as a picture and as text', async ({
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.setViewportSize(PHONE);
  await page.goto(`./style/${SAVED}`);

  const download = page.waitForEvent('download');
  await button(page, 'Download the badge').click();
  const picture = await readFile(await (await download).path());
  expect(picture.toString('latin1', 1, 4)).toBe('PNG');
  expect(picture.readUInt32BE(16), 'width').toBe(960);

  await page
    .getByRole('figure', { name: 'The badge as text' })
    .getByRole('button')
    .click();
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toMatch(/testing style: \w.*\r?\n[●■▲◆– ]+\r?\n.*\r?\nhttp.*\/end$/);
  expect(await sidewaysScroll(page)).toBe(0);
  expect(await axeFindings(page)).toEqual([]);
});

test('a damaged link says so, and offers the first question', async ({
  page,
}) => {
  await page.goto(`./style/${SAVED.slice(0, 30)}`);
  await expect(page.getByRole('status')).toContainText('cut short');
  await expect(open(page)).toContainText('1 of');
});

test('a team compares its links, and what it pastes stays text', async ({
  page,
}) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.setViewportSize(PHONE);
  await page.goto('./style/#v1/find.role/wait.idle/end');
  await page.getByRole('link', { name: 'Compare with your team' }).click();
  const field = page.getByLabel('Permalinks');
  await expect(field).toHaveValue(/^Me #v1/);
  await field.fill(
    `${await field.inputValue()}<i>Bo</i> #v1/find.role/wait.message/end\n<img src=x>`,
  );
  await button(page, 'Compare').click();

  const section = (hasText: string) => page.locator('section', { hasText });
  await expect(section('Where you agree')).toContainText('Me, <i>Bo</i>:');
  await expect(section('Where you differ').locator('h3')).toHaveText('Waits');
  await expect(page.locator('[data-remarks]')).toContainText(
    'Line 3 (“<img src=x>”) was left out',
  );
  expect(await sidewaysScroll(page)).toBe(0);
  expect(await axeFindings(page)).toEqual([]);

  await page.goBack();
  await expect(section('Where you agree')).toHaveCount(0);
  await page.goForward();
  await expect(section('Where you agree')).toBeVisible();
});

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('every question is there, and an answer shows its lessons', async ({
    page,
  }) => {
    await page.goto('./style/');
    const last = page.locator('fieldset').last();
    await expect(last.getByRole('link')).toHaveCount(0);
    await last.getByRole('radio').first().check();
    await expect(last.getByRole('link').first()).toBeVisible();
  });
});
