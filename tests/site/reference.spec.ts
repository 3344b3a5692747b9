import type { Page } from '@playwright/test';
import { expect, test } from './fixture.ts';
import { lessonWith } from './built-site.ts';
import { PHONE } from './page-checks.ts';

/** The troubles that the course promises to reproduce, by their key words. */
const TROUBLES = [
  /click.* does nothing/,
  /attached/,
  /count\(\)/,
  /browser has closed/,
  /sign-out test/,
  /handler is never called/,
  /two handlers/,
  /screenshot.* laptop/,
  /\bport\b/,
];

/** Each shown error's first line, and the heading that it is listed under. */
async function firstLines(page: Page) {
  await page.goto('./errors/');
  const lines = await page
    .locator('[data-error] samp')
    .evaluateAll((all) =>
      all.map((message): [string, string | undefined] => [
        message.textContent.trim().split('\n')[0] ?? '',
        message.closest('[data-error]')?.querySelector('h3')?.id,
      ]),
    );
  return new Map(lines);
}

for (const name of ['Claims', 'Errors', 'Glossary', 'Cheat sheet']) {
  test(`the header leads to ${name}, on a phone`, async ({ page }) => {
    await page.setViewportSize(PHONE);
    await page.goto('./lessons/first-test/');
    const site = page.getByRole('navigation', { name: 'Site' });
    await site.getByRole('link', { name: 'Reference' }).click();
    await page.getByRole('main').getByRole('link', { name }).click();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(name);
  });
}

test('claims 1 to 30 each have a verdict and a version', async ({ page }) => {
  await page.goto('./claims/');
  await expect(page.locator('[data-claim]')).toHaveText(
    Array.from(
      { length: 30 },
      (_, index) =>
        new RegExp(
          `^\\s*Claim ${index + 1}\\s*(Holds|Does not hold|Depends).*Playwright \\d+\\.\\d+`,
          's',
        ),
    ),
  );
});

test('a claim leads to the very snippet that tests it', async ({ page }) => {
  await page.goto('./claims/');
  await page.locator('[data-claim="6"] [data-evidence]').click();
  const target = page.locator(':target');
  await expect(target).toHaveAttribute('data-snippet', /#transparent$/);
  await expect(target).toBeInViewport();
});

test('the nine troubles are listed by symptom', async ({ page }) => {
  await page.goto('./errors/');
  const symptoms = await page.locator('[data-trouble] span').allTextContents();
  const missing = TROUBLES.filter(
    (trouble) => !symptoms.some((symptom) => trouble.test(symptom)),
  );
  expect(missing).toEqual([]);
});

test('search finds every first line, also with other numbers', async ({
  page,
  baseURL,
}) => {
  const lines = await firstLines(page);
  expect(lines.size).toBeGreaterThan(0);
  await page.keyboard.press('/');
  const best = page.getByRole('option').first();
  for (const [line, anchor] of lines) {
    const { pathname, hash } = new URL(`errors/#${anchor}`, baseURL);
    for (const query of new Set([line, line.replace(/\d+/g, '98765')])) {
      // Emptied first, so that the last query's answer cannot stand in.
      await page.getByRole('combobox').clear();
      await expect(best).toBeHidden();
      await page.getByRole('combobox').fill(query);
      await expect(best, query).toHaveAttribute('href', pathname + hash);
    }
  }
});

test('an error from another suite opens at its entry @address', async ({
  page,
}) => {
  await page.goto('./');
  await page.keyboard.press('/');
  await page
    .getByRole('combobox')
    .fill('TimeoutError: locator.click: Timeout 45000ms exceeded. Call log:');
  await page.keyboard.press('Enter');
  await expect(page.locator('h3:target')).toContainText('click: Timeout');
});

test('a bold term in a lesson leads to its definition', async ({ page }) => {
  await page.goto(lessonWith('/glossary/#actionability-check'));
  await page
    .getByRole('link', { name: 'actionability checks' })
    .first()
    .click();
  await expect(page.locator(':target')).toHaveText('Actionability check');
});

test('every term leads to a lesson', async ({ page }) => {
  await page.goto('./glossary/');
  const terms = page.locator('[data-term]');
  await expect(terms.first()).toBeVisible();
  const untaught = terms.filter({ hasNot: page.getByRole('link') });
  await expect(untaught.getByRole('heading')).toHaveText([]);
});

for (const format of ['A4', 'Letter']) {
  test(`the cheat sheet is proven, and one ${format} page`, async ({
    page,
  }) => {
    await page.goto('./cheat-sheet/');
    await expect(page.locator('[data-snippet]').first()).toBeVisible();
    await expect(
      page.locator('[data-snippet]:not([data-proof="passes"])'),
    ).toHaveCount(0);
    await page.evaluate(() => document.fonts.ready);

    const pdf = await page.pdf({ format });
    expect(pdf.toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(1);
  });
}
