import { expect, test } from './fixture.ts';
import { checksOf } from '../../src/grader/checks.ts';
import { readExercises } from '../../src/grader/exercise.ts';
import {
  axeFindings,
  PHONE,
  sidewaysScroll,
  watchRequests,
  weightOf,
} from './page-checks.ts';

const exercises = readExercises(process.cwd());
const first = exercises.find(({ id }) => id === 'add-to-cart');

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('the list leads to every exercise', async ({ page }) => {
    await page.goto('./exercises/');
    const main = page.getByRole('main');
    await expect(main.getByRole('listitem')).toHaveCount(exercises.length);
    await main.getByRole('link', { name: first.title }).click();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(
      first.title,
    );
  });

  test('a lesson leads to its exercise', async ({ page }) => {
    await page.goto('./lessons/first-test/');
    await page
      .getByRole('link', { name: first.title, exact: true })
      .last()
      .click();
    await expect(page).toHaveURL(/\/exercises\/add-to-cart\/$/);
  });

  test('a page gives the starter, the command and the checks', async ({
    page,
  }) => {
    await page.goto('./exercises/add-to-cart/');
    await expect(page.locator('[data-starter]')).toContainText(
      'exercise.spec.ts',
    );
    await expect(page.getByText('npm run grade -- add-to-cart')).toBeVisible();
    await expect(
      page.getByRole('list', { name: 'What is checked' }).getByRole('listitem'),
    ).toContainText(checksOf(first).map(({ title }) => title));
  });

  test('hints open one at a time', async ({ page }) => {
    await page.goto('./exercises/add-to-cart/');
    await expect(page.getByText('Hint 2 of 3')).toBeHidden();
    await page.getByText('Hint 1 of 3').click();
    await expect(page.getByText('Hint 2 of 3')).toBeVisible();
    await expect(page.getByText('Hint 3 of 3')).toBeHidden();
  });

  test('the proven solution waits behind a disclosure', async ({ page }) => {
    await page.goto('./exercises/add-to-cart/');
    const solution = page.locator('[data-snippet]');
    await expect(solution).toBeHidden();
    await page.getByText('Show the solution').click();
    await expect(solution).toBeVisible();
    await expect(solution).toHaveAttribute('data-proof', 'passes');
    await expect(page.locator('[data-graded]')).toContainText('starter failed');
  });
});

test('an opened page is accessible and within budget', async ({ page }) => {
  const requests = watchRequests(page);
  await page.setViewportSize(PHONE);
  await page.goto('./exercises/extract-a-cart-page/');
  await page.getByText('Hint 1 of').click();
  await page.getByText('Show the solution').click();

  expect(await axeFindings(page)).toEqual([]);
  expect(await sidewaysScroll(page)).toBe(0);
  const scripts = await weightOf(page, requests, 'script');
  const styles = await weightOf(page, requests, 'stylesheet');
  expect(scripts).toBeLessThanOrEqual(6000);
  expect(scripts + styles).toBeLessThanOrEqual(14_000);
});
