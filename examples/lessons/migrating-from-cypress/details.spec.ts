import { expect, test } from '@playwright/test';

// #region retries
test('waits for an address that changes late', async ({ page }) => {
  await page.goto('/');
  await page.evaluate(() => {
    setTimeout(() => {
      history.pushState(null, '', '/later');
    }, 1000);
  });

  await expect(page).toHaveURL('/later');
});
// #endregion

// #region looser
test('opens a missing page, and stubs every method', async ({ page }) => {
  const response = await page.goto('/no-such-page');
  expect(response?.status()).toBe(404);

  await page.route('**/api/cart', (route) =>
    route.fulfill({ body: route.request().method() }),
  );
  const answers = await page.evaluate(async () => [
    await (await fetch('/api/cart')).text(),
    await (await fetch('/api/cart', { method: 'POST' })).text(),
  ]);
  expect(answers).toEqual(['GET', 'POST']);
});
// #endregion

test.describe('markup written for Cypress', () => {
  // #region data-cy
  test.use({ testIdAttribute: 'data-cy' });

  test('overlooks white space and case', async ({ page }) => {
    await page.setContent('<p data-cy="name">  Solo    Tent </p>');
    const name = page.getByTestId('name');

    await expect(name).toHaveText('Solo Tent');
    await expect(name.filter({ hasText: 'SOLO' })).toHaveCount(1);
  });
  // #endregion
});

// #region role-count
test('counts a hidden button by text, and not by role', async ({ page }) => {
  await page.setContent('<button hidden>Refund</button>');

  await expect(page.getByRole('button')).toHaveCount(0);
  await expect(page.getByText('Refund')).toHaveCount(1);
});
// #endregion

// #region braces
test('types braces as they are, at the start', async ({ page }) => {
  await page.setContent('<input value="tent">');
  const field = page.getByRole('textbox');

  await field.pressSequentially('{enter}');

  await expect(field).toHaveValue('{enter}tent');
});
// #endregion
