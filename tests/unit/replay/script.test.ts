import assert from 'node:assert/strict';
import { test } from 'node:test';
import { writeScript } from '../../../src/components/replay/script.ts';

const step = (file, line, specLine) => ({
  title: 'Click',
  place: { file, line },
  specLine,
  durationMs: 1200,
  failed: false,
  picture: 'a.jpg',
});
const run = {
  file: 'a.spec.ts',
  replay: {
    steps: [
      step('a.spec.ts', 1, 1),
      step('pages/cart.ts', 2, 5),
      step('a.spec.ts', 7, 7),
    ],
  },
};
const scriptOf = (file, lines, proof = { kind: 'passes' }) =>
  writeScript({ file, lines, proof }, run, () => 'one\n  two');

test('a step lights its own line, or else the line of the spec that led to it', () => {
  const linesOf = (...snippet) =>
    scriptOf(...snippet).scenes.map(({ line }) => line);
  assert.deepEqual(linesOf('a.spec.ts', [4, 5, 7]), [undefined, 1, 2]);
  assert.deepEqual(linesOf('pages/cart.ts', [1, 2]), [undefined, 1, undefined]);
});

test('a call written outside the snippet is quoted', () => {
  const { scenes } = scriptOf('a.spec.ts', [4, 5, 7]);
  assert.deepEqual(scenes[1].elsewhere, {
    place: 'cart.ts, line 2',
    code: 'two',
  });
  assert.equal(scenes[2].elsewhere, undefined);
});

test('an error that no step threw gets a last scene of its own', () => {
  const proof = { kind: 'fails', line: 8, error: { message: 'Oops' } };
  const { scenes, error } = scriptOf('a.spec.ts', [7, 8], proof);
  const { failed, line, picture } = scenes[3];
  assert.deepEqual([error, failed, line, picture], ['Oops', true, 1, 'a.jpg']);
});
