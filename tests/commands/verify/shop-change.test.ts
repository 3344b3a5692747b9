import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createCourse, lesson } from './course.ts';

const course = createCourse(
  lesson(
    'cart',
    `test('offers a tent', async ({ page }) => {
await page.goto('/');
const text = await page.getByRole('main').innerText();
expect(text).toContain('Add to cart');
});`,
  ),
);
course.copyFromProject(
  'demo-app',
  'examples/playwright.config.ts',
  'examples/support/browser.ts',
  'examples/support/installed-browsers.ts',
);

test('a change in the real shop breaks the example that relies on it', async () => {
  assert.equal((await course.run(['verify'])).code, 0);

  course.replaceEverywhere('demo-app/src', 'Add to cart', 'Buy');
  const { code, output } = await course.run(['verify']);
  assert.equal(code, 1);
  assert.match(
    output,
    /cart\/a\.spec\.ts:6\n {2}Lesson {2}cart [^]*Add to cart[^]*Remedy/,
  );
});
