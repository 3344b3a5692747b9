import assert from 'node:assert/strict';
import { test } from 'node:test';
import { EMPTY } from '../../../src/site/progress/format.ts';
import { nextLesson, questionsOf } from '../../../src/site/progress/summary.ts';

function next(lesson, finished) {
  const lessons = Object.fromEntries(
    finished.map((slug) => [slug, { done: true }]),
  );
  const course = ['a', 'b', 'c'].map((slug) => ({ slug }));
  return nextLesson({ ...EMPTY, lessons, place: lesson && { lesson } }, course)
    ?.slug;
}

for (const [behaviour, place, finished, expected] of [
  ['a newcomer has nowhere to continue', undefined, [], undefined],
  ['an unfinished lesson is continued', 'b', [], 'b'],
  ['a finished lesson leads to the next', 'b', ['b'], 'c'],
  ['the last lesson leads back to one that was skipped', 'c', ['a', 'c'], 'b'],
  ['a removed lesson leads to the first unfinished', 'gone', ['a'], 'b'],
  [
    'a finished course has nothing to continue',
    'c',
    ['a', 'b', 'c'],
    undefined,
  ],
]) {
  test(behaviour, () => {
    assert.equal(next(place, finished), expected);
  });
}

test('questions and predictions are known by lesson and id', () => {
  const mdx = `<Question id="why">\n<Predict\n  file="a.ts"\n  id='what'>\n<Timeline id="no" />`;
  assert.deepEqual(questionsOf('waits', mdx), ['waits/why', 'waits/what']);
});
