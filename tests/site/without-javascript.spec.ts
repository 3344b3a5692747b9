import { expect, test } from './fixture.ts';
import { lessonWith } from './built-site.ts';
import { PHONE } from './page-checks.ts';

test.use({ javaScriptEnabled: false, viewport: PHONE });

test('a lesson reads to its end, with no dead buttons', async ({ page }) => {
  await page.goto('./lessons/first-test/');
  await expect(page.locator('[data-snippet] pre').first()).toBeVisible();
  await expect(page.getByRole('button')).toHaveCount(0);
  await page.getByRole('link', { name: /^Next/i }).press('Enter');
  await expect(page.getByText(/Lesson 2 · /)).toBeVisible();
});

test('a question explains only the option chosen', async ({ page }) => {
  await page.goto(lessonWith('data-question='));
  const question = page.locator('[data-question]').first();
  const replies = question.locator('.reply').filter({ visible: true });
  await expect(replies).toHaveCount(0);
  await question.locator('.choice:not([data-correct]) input').first().check();
  await expect(replies).toHaveText([/^Not quite\. \S/]);
  await question.locator('[data-correct] input').check();
  await expect(replies).toHaveText([/^Right\. \S/]);
});

test('a question is answered by keyboard', async ({ page }) => {
  await page.goto(lessonWith('data-question='));
  const choices = page
    .locator('[data-question]')
    .first()
    .getByRole('radiogroup');
  await expect(choices).toHaveAccessibleName(/\w/);
  await choices.getByRole('radio').first().press('Space');
  await page.keyboard.press('ArrowDown');
  await expect(choices.locator('[aria-live] .reply').nth(1)).toBeVisible();
});

test('a failing run can be chosen, for its command and error', async ({
  page,
}) => {
  await page.goto(lessonWith('data-failing-run'));
  await page.getByText('Replay a failing run').first().click();
  const run = page.locator('[data-failing-run]').first();
  await run.locator('summary').click();
  await expect(run.locator('.command')).toBeVisible();
  await expect(run.locator('[data-output]')).toBeVisible();
});

test('a timeline is also told in words', async ({ page }) => {
  await page.goto(lessonWith('data-timeline'));
  const timeline = page.locator('[data-timeline]').first();
  await timeline.getByText('This timeline in words').click();
  await expect(timeline.getByRole('listitem')).toHaveCount(
    await timeline.locator('.narrow g').count(),
  );
});
