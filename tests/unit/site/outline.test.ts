import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  lessonContents,
  readingMinutes,
} from '../../../src/site/lesson-contents.ts';
import {
  byModule,
  lessonsAround,
  orderLessons,
} from '../../../src/site/outline.ts';

const entry = (id: string, order = 1) => ({ id, data: { order } });

test('lessons are ordered by module, then within it', () => {
  const course = orderLessons([
    entry('waiting/a'),
    entry('foundations/b', 10),
    entry('foundations/c', 2),
  ]);
  assert.deepEqual(
    course.map(({ number, slug }) => `${number}${slug}`),
    ['1c', '2b', '3a'],
  );
  assert.deepEqual(
    byModule(course).map(({ module }) => module.id),
    ['foundations', 'waiting'],
  );
});

test('a lesson outside the modules is refused, and they are listed', () => {
  assert.throws(
    () => orderLessons([entry('wating/a')]),
    /wating\/a\.mdx.*foundations, waiting/,
  );
});

test('two lessons cannot share a slug', () => {
  assert.throws(
    () => orderLessons([entry('waiting/a'), entry('network/a')]),
    /share \/lessons\/a\//,
  );
});

test('a sidebar is bounded, and holds a lesson and its neighbours', () => {
  const course = [...Array(400).keys()];
  for (const index of course) {
    const around = lessonsAround(course, index);
    assert.equal(around.length, 40);
    assert.ok(
      around.includes(Math.max(index - 1, 0)) &&
        around.includes(Math.min(index + 1, 399)),
    );
  }
});

test('the files of a lesson are found, but not in comments or inline code', () => {
  const { snippets, experiments } = lessonContents(
    [
      '<Aside title="t"><Snippet file="a.ts" region="x" /></Aside>',
      '<Compare before="b.ts#y" after="c.ts" />',
      '<Pyramid file="d.experiment.json" case="e" />',
      '{/* <Snippet file="no.ts" /> */}',
      '`<Snippet file="no.ts" />`',
    ].join('\n\n'),
  );
  assert.deepEqual(snippets, [
    { file: 'a.ts', region: 'x' },
    { file: 'b.ts', region: 'y' },
    { file: 'c.ts' },
  ]);
  assert.deepEqual(experiments, ['d.experiment.json']);
});

test('an option outside a question is noticed', () => {
  const option = '<Option why="w">a</Option>';
  assert.ok(lessonContents(`<Question id="q" />\n\n${option}`).hasStrayOption);
  assert.ok(
    !lessonContents(`<Question id="q">Why? ${option}</Question>`)
      .hasStrayOption,
  );
});

test('reading time counts prose and code, and no markup', () => {
  assert.equal(
    lessonContents('## One *two*\n\n[three](/a/b/), `four`.').words,
    4,
  );
  assert.equal(readingMinutes(1000, 0), 5);
  assert.equal(readingMinutes(1000, 60), 8);
});
