import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { expect, test } from './fixture.ts';
import { lessonWith } from './built-site.ts';
import {
  axeFindings,
  layoutShift,
  PHONE,
  sidewaysScroll,
} from './page-checks.ts';

const KEY = 'surefoot-progress';
const FIRST = './lessons/first-test/';
const SAVED = readFileSync(
  new URL('../unit/progress/version-1.json', import.meta.url),
  'utf8',
);

const finish = (page: Page) =>
  page.getByRole('button', { name: 'I have finished this lesson' });
const stored = (page: Page) =>
  page.evaluate((key) => localStorage.getItem(key), KEY);
const report = (page: Page) => page.locator('[data-report] p');

async function store(page: Page, text: string) {
  await page.goto('./progress/compare/');
  await page.evaluate(
    ([key, value]) => localStorage.setItem(key, value),
    [KEY, text],
  );
}

async function choose(page: Page, files: Record<string, string>) {
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: /files$/ }).press('Enter');
  await (
    await chooser
  ).setFiles(
    Object.entries(files).map(([name, text]) => ({
      name,
      mimeType: 'application/json',
      buffer: Buffer.from(text),
    })),
  );
}

async function downloaded(page: Page, name: string) {
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name }).click();
  return readFileSync(await (await download).path(), 'utf8');
}

test('a finished lesson is ticked everywhere, and leads to the next', async ({
  page,
}) => {
  const ticked = page.getByRole('link', { name: /^Finished: / }).first();
  await page.goto(FIRST);
  const next = await page.locator('[rel=next]').getAttribute('href');
  await finish(page).press('Space');
  await expect(ticked).toHaveAttribute('aria-current', 'page');
  for (const address of ['./lessons/', './path/']) {
    await page.goto(address);
    await expect(ticked).toHaveAttribute('href', /first-test/);
    await expect(page.locator('[data-tally]')).toHaveText(/^1 of \d+ lessons/);
    expect(await layoutShift(page)).toBe(0);
  }
  await page.goto('./');
  await expect(
    page.getByRole('link', { name: 'Continue where you left off' }),
  ).toHaveAttribute('href', String(next));
});

test('answers are restored on return, and counted', async ({ page }) => {
  await page.goto(lessonWith('data-question='));
  const question = page.locator('[data-question]').first();
  const right = question.locator('[data-correct] input');
  await question.locator('.choice:not([data-correct]) input').first().check();
  await page.reload();
  await expect(question).toHaveAttribute('data-answer', 'wrong');
  await right.check();
  await page.reload();
  await expect(right).toBeChecked();
  await expect(question.getByText('Right.', { exact: true })).toBeHidden();
  await right.click();
  await expect(question.getByText('Right.', { exact: true })).toBeVisible();
  await page.goto('./lessons/');
  await expect(
    page.getByText(/^1 of \d+ questions? answered, 1 rightly$/),
  ).toBeVisible();
});

test('a restored prediction unfolds by keyboard', async ({ page }) => {
  await page.goto(lessonWith('data-predict='));
  const prediction = page.locator('[data-predict]').first();
  const right = prediction.locator('[data-correct] input');
  await right.check();
  await page.reload();
  await expect(right).toBeChecked();
  await expect(prediction.locator('.explanation')).toBeHidden();
  await right.press('Space');
  await expect(prediction.locator('.explanation')).toBeVisible();
});

test('two tabs keep, and show, each other’s work', async ({
  page,
  context,
}) => {
  const other = await context.newPage();
  await page.goto(FIRST);
  await other.goto('./lessons/testing-pyramid/');
  await finish(page).click();
  await expect(other.locator('[data-done]')).toHaveCount(1);
  await finish(other).click();
  await expect(page.locator('[data-done]')).toHaveCount(2);
  await finish(page).click();
  await expect(other.locator('[data-done]')).toHaveAttribute(
    'data-lesson',
    'testing-pyramid',
  );
});

test('imports merge, a bad one is named, and the export holds it all', async ({
  page,
}) => {
  const at = '2026-04-01T09:00:00.000Z';
  const grade = {
    version: 1,
    exercise: 'cure-the-sleeps',
    verdict: 'passed',
    gradedAt: at,
    checks: [],
  };
  await page.goto('./progress/');
  await choose(page, {
    'saved.json': SAVED,
    'cut.json': SAVED.slice(0, 90),
    'grades.json': `> grade\n${JSON.stringify(grade)}`,
  });
  await expect(report(page)).toHaveText([
    /merged 2 finished lessons/,
    /^cut\.json was not used/,
    /1 grade\.$/,
  ]);
  await expect(page.getByRole('link', { name: /^Passed: / })).toHaveCount(2);
  const expected = JSON.parse(SAVED);
  expected.exercises['cure-the-sleeps'] = {
    done: true,
    at,
    checks: 0,
    checksPassed: 0,
  };
  expect(JSON.parse(await downloaded(page, 'Export progress'))).toEqual(
    expected,
  );
});

test('another learner’s file is not merged without consent', async ({
  page,
}) => {
  await page.goto('./progress/');
  await page.getByLabel('Your name').fill('Mentor');
  page.once('dialog', (dialog) => dialog.dismiss());
  await choose(page, { 'saved.json': SAVED });
  await expect(report(page)).toContainText('nothing has changed');
  expect(await stored(page)).not.toContain('first-test');
});

test('a mentor sees files side by side, as text, and stores nothing', async ({
  page,
}) => {
  const name = '<img src=x>';
  await page.setViewportSize(PHONE);
  await store(page, SAVED);
  await choose(page, {
    'a.json': SAVED,
    'b.json': JSON.stringify({ ...JSON.parse(SAVED), name, lessons: {} }),
  });
  const finished = page
    .getByRole('row', { name: 'Lessons finished' })
    .getByRole('cell');
  await expect(finished).toHaveText([/^1 of/, /^0 of/]);
  await expect(page.locator('thead bdi')).toHaveText(['Zoë Example', name]);
  expect(await sidewaysScroll(page)).toBe(0);
  expect(await axeFindings(page)).toEqual([]);
  await page.getByRole('button', { name: 'Close Zoë Example' }).click();
  await expect(finished).toHaveText([/^0 of/]);
  expect(await stored(page)).toBe(SAVED);
});

test('with storage blocked, a lesson says that it cannot remember', async ({
  page,
}) => {
  await page.addInitScript(() => {
    for (const name of ['localStorage', 'sessionStorage']) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException('Denied', 'SecurityError');
        },
      });
    }
  });
  await page.goto(FIRST);
  await finish(page).click();
  await expect(finish(page)).toHaveAttribute('aria-pressed', 'true');
  await expect(page.locator('.finish p')).toContainText('blocks storage');
});

test('with storage full, progress is exported, and saved once there is room', async ({
  page,
}) => {
  await store(page, SAVED);
  await page.evaluate(() => {
    for (let size = 2 ** 23; size >= 1; size /= 2) {
      try {
        localStorage.filler = (localStorage.filler ?? '') + 'x'.repeat(size);
      } catch {
        // Half as much may still fit.
      }
    }
  });
  await page.goto('./lessons/hard-waits/');
  await page.locator('[data-question] input').first().check();
  await page.goto('./progress/');
  await choose(page, {
    'more.json': SAVED.replace('"team"', `"more":"${'x'.repeat(999)}","team"`),
  });
  await expect(report(page)).toContainText('could not save');
  await expect(page.getByRole('alert')).toContainText('storage is full');
  expect(await downloaded(page, 'Export progress')).toContain('hard-waits/');
  await page.evaluate(() => localStorage.removeItem('filler'));
  await page.reload();
  expect(await stored(page)).toContain('"more"');
});

for (const [cause, text] of Object.entries({
  'newer version': '{"version":2}',
  'too large': SAVED.padEnd(1_000_001),
})) {
  test(`a stored value is left alone, and explained: ${cause}`, async ({
    page,
  }) => {
    await store(page, text);
    await page.goto(FIRST);
    await finish(page).click();
    await expect(page.locator('.finish p')).toContainText(cause);
    expect(await stored(page)).toBe(text);
  });
}

test('a damaged value is set aside, and the work since is kept', async ({
  page,
}) => {
  const damaged = SAVED.slice(0, 90);
  await store(page, damaged);
  await page.goto(FIRST);
  await finish(page).click();
  await page.goto('./progress/');
  await expect(page.getByRole('alert')).toContainText('damaged');
  await page.getByRole('button', { name: 'Set it aside' }).click();
  await expect(page.getByRole('alert')).toBeHidden();
  expect(await downloaded(page, 'Download set-aside copy 1')).toBe(damaged);
  expect(JSON.parse(await stored(page)).lessons['first-test'].done).toBe(true);
});
