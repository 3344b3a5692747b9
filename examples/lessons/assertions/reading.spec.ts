import { expect, test } from '@playwright/test';

// #region poll
test('puts the best rating first', async ({ page }) => {
  await page.goto('/products/daypack/reviews');
  await page.getByLabel('Sort by').selectOption('Highest rated');

  await expect
    .poll(async () => {
      const texts = await page.getByTestId('rating').allInnerTexts();
      return texts.map((text) => parseInt(text, 10));
    })
    .toEqual([5, 4, 2]);
});
// #endregion

// #region to-pass
test('sorts whatever ratings there are', async ({ page }) => {
  await page.goto('/products/daypack/reviews');
  await page.getByLabel('Sort by').selectOption('Highest rated');

  await expect(async () => {
    const texts = await page.getByTestId('rating').allInnerTexts();
    const ratings = texts.map((text) => parseInt(text, 10));

    expect(new Set(ratings).size, 'different ratings').toBeGreaterThan(1);
    expect(ratings).toEqual(ratings.toSorted((a, b) => b - a));
  }).toPass({ timeout: 10_000 });
});
// #endregion

// #region reads
test('some reads wait for an element, and some do not', async ({ page }) => {
  const note = page.getByRole('textbox');
  const waiting = [note.textContent(), note.inputValue()];

  const atOnce = [note.count(), note.allInnerTexts(), note.isVisible()];
  expect(await Promise.all(atOnce)).toEqual([0, [], false]);
  expect(await note.all()).toEqual([]);

  await page.setContent('<textarea>Loading</textarea>');
  const [text, value] = await Promise.all(waiting);
  expect({ text, value }).toEqual({ text: 'Loading', value: 'Loading' });
});
// #endregion

// #region throwing
function readyAtThirdCall(): () => string {
  let calls = 0;
  return () => {
    calls += 1;
    if (calls < 3) throw new Error('Not yet');
    return 'Ready';
  };
}

test('poll gives up when its function throws', async () => {
  await expect(async () => {
    await expect.poll(readyAtThirdCall()).toBe('Ready');
  }).rejects.toThrow('Not yet');
});

test('toPass tries again, and ignores the assertion timeout', async () => {
  const expectWithin1ms = expect.configure({ timeout: 1 });
  const read = readyAtThirdCall();

  await expectWithin1ms(() => {
    expect(read()).toBe('Ready');
  }).toPass();
});
// #endregion
