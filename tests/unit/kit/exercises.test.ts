import assert from 'node:assert/strict';
import { test } from 'node:test';
import { pristineExercises } from '../../../src/kit/exercises.js';

const FOLDER = 'examples/exercises/cart/';

function pristine(files) {
  const kept = pristineExercises(
    new Map(Object.entries(files).map(([name, text]) => [FOLDER + name, text])),
  );
  return Object.fromEntries(
    [...kept].map(([name, text]) => [name.replace(FOLDER, ''), text]),
  );
}

test("the starter takes the place of a learner's answer and its helpers", () => {
  const kept = pristine({
    'starter.spec.ts': 'Blank',
    'exercise.spec.ts': `import './mine.ts';`,
    'mine.ts': '',
  });
  assert.deepEqual(kept, {
    'starter.spec.ts': 'Blank',
    'exercise.spec.ts': 'Blank',
  });
});

test('the task stays beside the starter', () => {
  assert.deepEqual(pristine({ 'README.md': 'Task', 'notes.md': '' }), {
    'README.md': 'Task',
  });
});

test('wrong answers stay out', () => {
  assert.deepEqual(pristine({ 'wrong/sleepy.spec.ts': '' }), {});
});

test('the files that a solution needs stay', () => {
  const files = {
    'exercise.json': '{}',
    'solution.spec.ts': `import './solved/page.ts';`,
    'solution.spec.ts-snapshots/cart.png': '',
    'solved/page.ts': `new URL('../prices.csv', import.meta.url);`,
    'prices.csv': '12,40',
  };
  assert.deepEqual(pristine(files), files);
});
