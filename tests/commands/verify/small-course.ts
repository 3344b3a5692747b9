/** Three lessons: two share a page object, and one reads a data file. */
import {
  CHECK_PRICE,
  createCourse,
  lesson,
  page,
  show,
  testOf,
} from './course.ts';

export const CART = 'examples/support/cart.ts';
export const PRICES = 'examples/lessons/three/prices.json';
export const SHOP = 'demo-app/src/main.ts';
export const CONFIG = 'examples/playwright.config.ts';
export const spec = (slug) => `examples/lessons/${slug}/a.spec.ts`;
export const prose = (slug) => `src/content/lessons/basics/${slug}.mdx`;

const USE_CART = `import { Cart } from '../../support/cart.ts';\n`;

export const SMALL_COURSE = {
  ...lesson('one', testOf('expect(new Cart().add()).toBe(1);'), USE_CART),
  ...lesson(
    'two',
    testOf('expect(new Cart().remove()).toBe(0);'),
    `${USE_CART}test('another', async ({ request }) => { ${CHECK_PRICE} });`,
  ),
  ...lesson(
    'three',
    testOf(`const { readFile } = await import('node:fs/promises');
const name = [import.meta.dirname, 'prices.json'].join('/');
expect(JSON.parse(await readFile(name, 'utf8'))).toEqual([40]);`),
  ),
  ...page('one', `${show('one')}\n\n<Snippet file="${CART}" />`),
  [PRICES]: '[40]',
  [CART]: `export class Cart {
  add() {
    return 1;
  }
  remove() {
    return 0;
  }
}
`,
};

export const createSmallCourse = (files = {}) =>
  createCourse({ ...SMALL_COURSE, ...files });
