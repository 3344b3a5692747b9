/** The two files that a new lesson starts as. */

export const EXAMPLE = `import { expect, test } from '@playwright/test';

// #region shown
test('adding a tent updates the cart count', async ({ page }) => {
  await page.goto('/products/solo-tent');

  await page.getByRole('button', { name: 'Add to cart' }).click();

  await expect(page.getByTestId('cart-count')).toHaveText('1');
});
// #endregion
`;

export function lessonText(slug: string, order: number, spec: string): string {
  const words = slug.replaceAll('-', ' ');
  const title = words.charAt(0).toUpperCase() + words.slice(1);
  return `---
title: '${title}'
description: Say in one sentence what the reader will be able to do.
order: ${order}
---

Open on a situation in the shop, and the problem that it sets a tester.

## The test

<Snippet file="${spec}" region="shown" />

Explain why the test is written this way, and when it would be the wrong way.

## Recap

- List what the reader should remember.

<Question id="why-no-sleep">
  Why does this test need no pause after the click?
  <Option correct why="\`toHaveText\` looks again until the text matches or its time is up.">The assertion retries</Option>
  <Option why="A click waits for its button to be ready, and not for the request that follows.">The click waits for the cart</Option>
</Question>
`;
}
