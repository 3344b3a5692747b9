import { expect, test } from './fixture.ts';
import { lessonsWith, lessonWith } from './built-site.ts';
import { axeFindings } from './page-checks.ts';

const RIGHT_ANSWERS: Record<string, string> = {
  passes: 'It passes',
  fails: 'It fails',
};
const SPOILERS =
  /test\.fail|fails here|on purpose|Passed in|Failed in|The error/i;

for (const lesson of lessonsWith('data-predict=')) {
  test(`${lesson} conceals each result until it is predicted`, async ({
    page,
  }) => {
    await page.goto(lesson);
    for (const prediction of await page.locator('[data-predict]').all()) {
      const snippet = prediction.locator('> [data-snippet]');
      await expect(prediction).not.toContainText(SPOILERS, {
        useInnerText: true,
      });
      await expect(snippet.locator('figcaption .verdict')).toBeHidden();
      await expect(snippet.locator('figcaption')).toHaveCSS(
        'background-image',
        'none',
      );

      const proof = String(await snippet.getAttribute('data-proof'));
      await prediction
        .getByRole('radio', { name: RIGHT_ANSWERS[proof] })
        .check();
      await expect(
        prediction.getByText('Right.', { exact: true }),
      ).toBeVisible();
      await expect(snippet.locator('.proof')).toBeVisible();
      await expect(prediction.locator('.explanation')).toBeVisible();
    }
  });
}

test('axe finds nothing once answers show, in either theme', async ({
  page,
}) => {
  await page.goto(lessonWith('data-predict='));
  for (const group of await page.getByRole('radiogroup').all()) {
    await group.getByRole('radio').first().check();
  }
  expect(await axeFindings(page)).toEqual([]);
  await page.emulateMedia({ colorScheme: 'dark' });
  expect(await axeFindings(page)).toEqual([]);
});
