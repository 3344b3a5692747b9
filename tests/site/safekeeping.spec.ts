import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { expect, test } from './fixture.ts';
import { axeFindings, layoutShift, PHONE } from './page-checks.ts';

const KEY = 'surefoot-safekeeping';
const SAVED = new URL('../unit/progress/version-1.json', import.meta.url);

/** Stands in for the browser's decision, and counts the requests. */
async function browserThat(
  page: Page,
  does: 'grants' | 'refuses' | 'never answers' | 'cannot be asked',
) {
  await page.addInitScript((does) => {
    const asked = () => Number(localStorage.getItem('requests'));
    const storage = {
      persisted: async () => does === 'grants' && asked() > 0,
      persist() {
        localStorage.setItem('requests', String(asked() + 1));
        return does === 'never answers'
          ? new Promise(() => undefined)
          : storage.persisted();
      },
    };
    Object.defineProperty(navigator, 'storage', {
      value: does === 'cannot be asked' ? undefined : storage,
    });
  }, does);
  return () => page.evaluate(() => Number(localStorage.getItem('requests')));
}

/** Ends when the reminder's script has had its say. */
async function finish(page: Page, slug: string) {
  await page.goto(`./lessons/${slug}/`);
  const script = page.waitForResponse(/\/reminder\./);
  await page.getByRole('button', { name: 'I have finished' }).click();
  await page.evaluate(
    async (url) => {
      await import(url);
      await new Promise((next) => setTimeout(next));
    },
    (await script).url(),
  );
}

const reminder = (page: Page) => page.locator('[data-reminder]');
const safety = (page: Page) => page.locator('[data-persistence]:visible');

test('the first finished lesson asks and reminds, and the second does not', async ({
  page,
}) => {
  const requests = await browserThat(page, 'never answers');
  await page.goto('./lessons/first-test/');
  await page.locator('[data-correct] input').first().check();
  await page.goto('./progress/');
  await expect(safety(page)).toContainText('has not granted');
  expect(await requests()).toBe(0);

  await finish(page, 'first-test');
  await expect(reminder(page)).toContainText('seven days');
  expect(await requests()).toBe(1);

  await finish(page, 'locators');
  await expect(reminder(page)).toBeEmpty();
  expect(await requests()).toBe(1);

  await page.clock.setFixedTime(Date.now() + 4 * 86_400_000);
  await finish(page, 'testing-pyramid');
  await expect(reminder(page)).toContainText('seven days');
  expect(await requests()).toBe(1);
});

test('the reminder exports progress alone, and the export is noted', async ({
  page,
}) => {
  await page.setViewportSize(PHONE);
  await browserThat(page, 'cannot be asked');
  await finish(page, 'first-test');
  const download = page.waitForEvent('download');
  await reminder(page).getByRole('button', { name: 'Export' }).click();
  const file = JSON.parse(readFileSync(await (await download).path(), 'utf8'));
  expect(file.lessons['first-test'].done).toBe(true);
  expect(Object.keys(file).sort().join()).toBe(
    'exercises,format,lessons,place,questions,version',
  );

  await page.goto('./progress/');
  await expect(page.getByText(/^Last exported on [^.]+\.$/)).toBeVisible();
  await expect(safety(page)).toContainText('offers no persistent storage');
  expect(await layoutShift(page)).toBe(0);
  const stored = await page.evaluate((key) => localStorage.getItem(key), KEY);
  expect(JSON.parse(stored)).toMatchObject({ version: 1 });
});

test('a browser that grants persistence needs no reminder', async ({
  page,
}) => {
  await browserThat(page, 'grants');
  await finish(page, 'first-test');
  await expect(reminder(page)).toBeEmpty();
  await page.goto('./progress/');
  await expect(safety(page)).toContainText('has granted');
  await expect(page.getByRole('button', { name: 'Ask the' })).toBeHidden();
});

test('an import asks, and the learner can ask again', async ({ page }) => {
  const requests = await browserThat(page, 'refuses');
  await page.goto('./progress/');
  await page.locator('input[type=file]').setInputFiles({
    name: 'progress.json',
    mimeType: 'application/json',
    buffer: readFileSync(SAVED),
  });
  await expect.poll(requests).toBe(1);
  await page.getByRole('button', { name: 'Ask the browser' }).click();
  await expect(page.getByText('The browser said no.')).toBeVisible();
  expect(await requests()).toBe(2);
  expect(await axeFindings(page)).toEqual([]);
});

test('a newer record is left alone, and a damaged one starts again', async ({
  page,
}) => {
  const store = (text: string) =>
    page.evaluate(
      ([key, text]) => localStorage.setItem(key, text),
      [KEY, text],
    );
  const requests = await browserThat(page, 'refuses');
  await page.goto('./');
  await store('{"version":2}');
  await finish(page, 'first-test');
  await expect(reminder(page)).toBeEmpty();
  expect(await requests()).toBe(0);
  expect(await page.evaluate((key) => localStorage.getItem(key), KEY)).toBe(
    '{"version":2}',
  );

  await store('{"vers');
  await finish(page, 'locators');
  await expect(reminder(page)).toContainText('seven days');
});
