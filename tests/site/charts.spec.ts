import path from 'node:path';
import type { Page } from '@playwright/test';
import { expect, test } from './fixture.ts';
import { readBook } from '../../src/evidence/book.ts';
import { lessonWith } from './built-site.ts';

const experiments =
  readBook(path.join(import.meta.dirname, '../..'))?.experiments ?? {};

/** Opens a figure whose attribute names an experiment, with what was measured. */
async function openFirst(page: Page, attribute: string) {
  await page.goto(lessonWith(`${attribute}=`));
  const figure = page.locator(`[${attribute}]`).first();
  return {
    figure,
    ...experiments[String(await figure.getAttribute(attribute))],
  };
}

test('a chart has a panel for each variant and a mark for each run', async ({
  page,
}) => {
  const { figure, runs, definition } = await openFirst(page, 'data-experiment');
  const passed = runs.filter((run) => run.passed).length;

  const panels = figure.getByRole('img');
  await expect(panels).toHaveCount(definition.variants.length);
  await expect(panels.locator('.pass circle')).toHaveCount(passed);
  await expect(panels.locator('.fail path')).toHaveCount(runs.length - passed);
});

test('the tables behind a chart hold every rate and every run', async ({
  page,
}) => {
  const { figure, runs, definition } = await openFirst(page, 'data-experiment');

  await expect(
    figure.getByRole('cell', { name: /^\d+ of \d+ failed .+%–.+%$/ }),
  ).toHaveCount(definition.cases.length * definition.variants.length);
  await figure.getByText(/^Every run/).click();
  await expect(
    figure.getByRole('cell', { name: /^(Passed|Failed)$/ }),
  ).toHaveText(runs.map((run) => (run.passed ? 'Passed' : 'Failed')));
});

test('a measured table marks the cases in which a variant failed', async ({
  page,
}) => {
  const { figure, runs, definition } = await openFirst(
    page,
    'data-measured-table',
  );

  await expect(figure.getByRole('cell')).toHaveClass(
    definition.cases.flatMap((row) =>
      definition.variants.map(({ name }) =>
        runs.some(
          (run) => run.case === row.name && run.variant === name && !run.passed,
        )
          ? 'notable'
          : '',
      ),
    ),
  );
});

test('a pyramid has its first variant at the bottom', async ({ page }) => {
  const { figure, definition } = await openFirst(page, 'data-pyramid');

  await expect(figure.locator('li strong')).toHaveText(
    definition.variants.map(({ name }) => name).reverse(),
  );
  await expect(figure.getByRole('listitem').last()).toContainText(
    /\d+ tests?, .+ each/,
  );
});
