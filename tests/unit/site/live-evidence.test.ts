import assert from 'node:assert/strict';
import path from 'node:path';
import { test } from 'node:test';
import { isScratch } from '../../../src/site/live-evidence.ts';

// The checkout may itself lie in a folder that is named like a run's output.
const root = path.resolve('test-results/course');

for (const [file, expected] of [
  ['.surefoot/runs/run-1/trace.html', true],
  ['examples/test-results', true],
  ['examples/lessons/a/b.suite/blob-report/report.zip', true],
  ['.surefoot', false],
  ['.surefoot/evidence', false],
  ['.surefoot/evidence/book.json', false],
  ['examples/lessons/a/test-results.spec.ts', false],
]) {
  test(`the dev server ${expected ? 'ignores' : 'watches'} ${file}`, () => {
    assert.equal(isScratch(root, path.join(root, file)), expected);
  });
}
