import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { before, test } from 'node:test';
import { listFiles } from '../../src/evidence/inputs.ts';
import { createCourse } from './verify/course.ts';

const LESSON = 'src/content/lessons/waiting/slow-networks.mdx';
const SPEC = 'examples/lessons/slow-networks/example.spec.ts';

const course = createCourse({
  'src/content/lessons/waiting/older.mdx': '---\ntitle: Older\norder: 7\n---\n',
  'examples/lessons/begun/notes.txt': 'Mine',
});
course.copyFromProject(
  'demo-app',
  'examples/playwright.config.ts',
  'examples/support/browser.ts',
  'examples/support/installed-browsers.ts',
  'src/site/outline.ts',
  'src/site/lesson-error.ts',
  '.prettierrc.json',
  'eslint.config.js',
  'src/lint',
  'tsconfig.json',
);

before(async () => {
  const { code, output } = await course.run([
    'new-lesson',
    'waiting/slow-networks',
  ]);
  assert.equal(code, 0, output);
});

test('a new lesson has a title, and comes last in its module', () => {
  assert.match(course.read(LESSON), /title: 'Slow networks'\n.*\norder: 8\n/);
});

test('its example is proven against the real shop', async () => {
  const { code, output } = await course.run(['verify', 'slow-networks']);
  assert.equal(code, 0, output);
  assert.equal(course.proof('slow-networks', 'example.spec.ts').kind, 'passes');
});

const CHECKS = {
  format: ['prettier/bin/prettier.cjs', '--check', SPEC],
  lint: ['eslint/bin/eslint.js', '--max-warnings=0', SPEC],
  types: ['typescript/bin/tsc', '--noEmit'],
};
for (const [name, [tool, ...args]] of Object.entries(CHECKS)) {
  test(`its example passes the ${name} check`, () => {
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      [course.at(`node_modules/${tool}`), ...args],
      { cwd: course.root, encoding: 'utf8' },
    );
    assert.equal(status, 0, stdout + stderr);
  });
}

const contents = () =>
  ['src/content', 'examples/lessons']
    .flatMap((folder) => listFiles(course.root, folder))
    .map((file) => [file, course.read(file)]);

const REFUSALS = {
  'slow-networks': [2, /as <module>\/<slug>/],
  'waiting/../a': [2, /as <module>\/<slug>/],
  'waiting/Slow Networks': [2, /cannot be a slug/],
  'waits/a': [2, /no module "waits".*foundations, waiting, structure/],
  'network/slow-networks': [1, /taken by src\/content\/lessons\/waiting\//],
  'network/begun': [1, /taken by examples\/lessons\/begun/],
};
for (const [name, [status, message]] of Object.entries(REFUSALS)) {
  test(`"${name}" is refused, and no file changes`, async () => {
    const earlier = contents();
    const { code, output } = await course.run(['new-lesson', name]);
    assert.match(output, message);
    assert.equal(code, status);
    assert.deepEqual(contents(), earlier);
  });
}
