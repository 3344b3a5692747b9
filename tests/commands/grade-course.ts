/** The real shop, with an exercise whose tests need no browser. */
import { createCourse, IMPORTS, page } from './verify/course.ts';

export const FOLDER = 'examples/exercises/twice';
export const ANSWER = `${FOLDER}/exercise.spec.ts`;

export const ADD_TWICE = `const data = { slug: 'daypack' };
await request.post('/api/cart/items', { data });
const cart = await (await request.post('/api/cart/items', { data })).json();`;

export const spec = (body, call = 'test') =>
  `${IMPORTS}${call}('adds', async ({ request, playwright }) => {\n${body}\n});\n`;

export const RIGHT = spec(`${ADD_TWICE}\nexpect(cart.count).toBe(2);`);
export const WEAK = spec(`${ADD_TWICE}\nexpect(cart.count).toBeTruthy();`);

export function exercise(
  id,
  changes = {},
  { starter = WEAK, solution = RIGHT } = {},
) {
  const folder = `examples/exercises/${id}`;
  return {
    [`${folder}/exercise.json`]: JSON.stringify({
      title: 'Twice',
      kind: 'strengthen',
      lesson: 'cart',
      task: ['Count.'],
      hints: ['Why?', 'How?'],
      bugs: ['add-replaces-quantity'],
      ...changes,
    }),
    [`${folder}/starter.spec.ts`]: starter,
    [`${folder}/exercise.spec.ts`]: starter,
    [`${folder}/solution.spec.ts`]: solution,
  };
}

export function exerciseCourse(files = exercise('twice')) {
  const course = createCourse({
    ...page('cart', 'Words.'),
    ...page('other', 'Words.'),
    ...files,
  });
  course.copyFromProject(
    'demo-app',
    'examples/playwright.config.ts',
    'examples/grade.config.ts',
    'examples/exercises/playwright.config.ts',
    'examples/support/browser.ts',
    'examples/support/installed-browsers.ts',
  );
  return course;
}
