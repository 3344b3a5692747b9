import assert from 'node:assert/strict';
import { test } from 'node:test';
import { config, createCourse, IMPORTS } from './course.ts';
import {
  definition,
  EXPERIMENT,
  EXPERIMENT_FILES,
} from './experiment-course.ts';

const course = createCourse(EXPERIMENT_FILES);

async function causesWith(text) {
  course.write({ [EXPERIMENT]: text });
  const { findings } = await course.verify();
  assert.equal(course.book().experiments[EXPERIMENT], undefined);
  assert.ok(findings.every(({ lesson }) => lesson.slug === 'lab'));
  return findings.map(({ cause }) => cause).join('\n');
}

test('every variant runs in every case at every seed', async () => {
  assert.deepEqual((await course.verify()).findings, []);
  const { runs } = course.book().experiments[EXPERIMENT];
  assert.equal(runs.length, 8);
  assert.deepEqual(
    runs.filter((run) => !run.passed).map((r) => [r.variant, r.case, r.seed]),
    [
      ['Exact', 'dear', 1],
      ['Exact', 'dear', 2],
    ],
  );
});

test('the variants of a case share a worker, though more are free', async () => {
  const shared = createCourse({
    ...EXPERIMENT_FILES,
    'examples/playwright.config.ts': config().replace(
      'workers: 1',
      'workers: 4',
    ),
    [EXPERIMENT]: definition({ passes: ['usual', 'dear'], fails: [] }),
    'examples/lessons/lab/a.spec.ts': `${IMPORTS}import fs from 'node:fs';
for (const title of ['costs 40 (exactly)', 'answers']) {
  test(title, ({}, { project, workerIndex }) => {
    if (project.name) fs.appendFileSync('../.surefoot/workers', workerIndex + ' ');
    expect(title).toBeTruthy();
  });
}`,
  });
  assert.deepEqual((await shared.verify()).findings, []);
  const workers = shared.read('.surefoot/workers').trim().split(' ');
  assert.deepEqual([workers.length, new Set(workers).size], [8, 4]);
});

test('the command of a failing run repeats that run alone', async () => {
  const { runs } = course.book().experiments[EXPERIMENT];
  const { command } = runs.findLast((run) => !run.passed);
  const args = command.replaceAll('"', '').split(' ').slice(4);
  const { code, output } = await course.run(['lab', ...args]);
  assert.equal(code, 1);
  assert.match(output, /dear, seed=2\nFailed: costs 40[^]*Received: "99"/);
  assert.doesNotMatch(output, /Passed/);
});

test('runs that contradict the conclusion are findings', async () => {
  const causes = await causesWith(
    definition({
      passes: ['dear'],
      fails: ['usual'],
      mixed: ['dear'],
      error: 'x?',
    }),
  );
  assert.match(causes, /to pass in the case "dear", but 2 of 2 runs failed/);
  assert.match(causes, /to fail in the case "usual", but 0 of 2 runs failed/);
  assert.match(causes, /to fail at times in the case "dear"/);
  assert.match(causes, /should fail only with "x\?"/);
});

for (const [what, text, cause] of [
  ['an unknown test', definition({ test: 'gone' }), /did not run exactly once/],
  ['an unknown case', definition({ fails: ['deer'] }), /Did you mean "dear"/],
  [
    'an unknown file',
    definition({ file: 'b.spec.ts' }),
    /exist|no such|missing/i,
  ],
  ['an unknown field', definition({ fials: [] }), /fials/],
  ['no prediction', definition({ passes: [], fails: [] }), /predicts nothing/],
  ['broken JSON', '{\n"question": ,}', /not JSON/],
]) {
  test(`a definition with ${what} is a finding`, async () => {
    assert.match(await causesWith(text), cause);
  });
}
