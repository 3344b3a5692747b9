import path from 'node:path';
import type { Page } from '@playwright/test';
import { expect, test } from './fixture.ts';
import { readBook } from '../../src/evidence/book.ts';
import { parseReference } from '../../src/site/lesson-contents.ts';
import { testsOf } from '../../src/site/proofs.ts';
import { cutSnippet } from '../../src/snippets/index.ts';
import { lessonWith } from './built-site.ts';

const root = path.join(import.meta.dirname, '../..');

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

/** Windows puts its own line endings on the clipboard. */
async function clipboard(page: Page): Promise<string> {
  const text = await page.evaluate(() => navigator.clipboard.readText());
  return text.replaceAll('\r\n', '\n');
}

test('copy gives exactly the code of each snippet', async ({ page }) => {
  await page.goto('./lessons/hard-waits/');
  const snippets = page.locator('[data-snippet]:not([data-predict] *)');
  await expect(snippets).not.toHaveCount(0);
  for (const snippet of await snippets.all()) {
    const { file, region } = parseReference(
      String(await snippet.getAttribute('data-snippet')),
    );
    await snippet.getByRole('button', { name: 'Copy code' }).click();
    await expect
      .poll(() => clipboard(page))
      .toBe(cutSnippet(root, file, region).code);
  }
});

test('copy gives the command that runs the proving test', async ({ page }) => {
  await page.goto('./');
  const snippet = page.locator('[data-proof=passes]');
  const key = String(await snippet.getAttribute('data-snippet'));
  const [proving] = testsOf(
    readBook(root)?.snippets[key] ?? { kind: 'pending' },
  );
  await snippet.getByRole('button', { name: 'Copy command' }).click();
  await expect.poll(() => clipboard(page)).toBe(proving.command);
});

test('code is selected when the clipboard refuses', async ({ page }) => {
  await page.addInitScript(() => {
    navigator.clipboard.writeText = () => Promise.reject(new Error('Refused'));
  });
  await page.goto('./');
  await page.getByRole('button', { name: 'Copy code' }).first().click();
  await expect
    .poll(() => page.evaluate(() => String(getSelection())))
    .toContain('await');
});

test('a deliberate failure marks its line and shows a clean error', async ({
  page,
}) => {
  await page.goto('./');
  await expect(page.locator('[data-proof=fails] .failing')).toHaveCount(1);
  const error = page.locator('[data-proof=fails] + [data-output]');
  await expect(error).toContainText('Expected');
  await expect(error).not.toContainText('\u001b');
  await expect(error).not.toContainText(root);
});

test('a comparison shows two proven snippets', async ({ page }) => {
  await page.goto(lessonWith('data-compare='));
  const sides = page
    .locator('[data-compare]')
    .first()
    .locator('[data-snippet]');
  await expect(sides.locator('figcaption')).toHaveText([/^Before/, /^After/]);
  await expect(sides.locator('.proof')).toHaveCount(2);
});

test('a diff marks its changes with a sign', async ({ page }) => {
  await page.goto(lessonWith('data-compare="diff"'));
  const changed = page.locator('[data-compare] :is(del, ins)').first();
  const sign = await changed.evaluate(
    (line) => getComputedStyle(line, '::before').content,
  );
  expect(sign).toMatch(/[−+]/);
});
