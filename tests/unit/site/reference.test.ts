import assert from 'node:assert/strict';
import { test } from 'node:test';
import { takeAnchor } from '../../../src/site/reference/anchors.ts';
import {
  gatherClaims,
  gatherTroubles,
} from '../../../src/site/reference/claims.ts';
import {
  byFamily,
  indexErrors,
} from '../../../src/site/reference/error-index.ts';
import { gatherFailures } from '../../../src/site/reference/failures.ts';
import { outcomeOf } from '../../../src/site/reference/outcome.ts';

const timeout = (ms) =>
  `TimeoutError: locator.click: Timeout ${ms}ms exceeded.`;
const run = (variant, error) => ({ variant, passed: !error, error });
const PROOFS = {
  green: { kind: 'passes', tests: [{ title: 'adds', assertions: 2 }] },
  red: {
    kind: 'fails',
    test: { title: 'adds' },
    error: { message: timeout(5) },
  },
  later: { kind: 'pending' },
  command: {
    kind: 'ran',
    how: { as: 'command', exitCode: 1, output: 'Running\n\nError: no port' },
  },
};
PROOFS.also = PROOFS.red;
const evidence = {
  snippet: (file, region) => ({ file, code: 'npm', proof: PROOFS[region] }),
  experiment: () => ({
    definition: {
      question: 'Which?',
      conclusion: 'Neither.',
      variants: [{ name: 'A' }, { name: 'B' }],
    },
    runs: [
      run('A', timeout(10)),
      run('A', timeout(20)),
      run('B', 'Error: expect(received).toBe(expected)'),
      run('B'),
    ],
  }),
};

const EXPERIMENT = 'x.experiment.json';
const show = (name) =>
  name === EXPERIMENT
    ? `<Experiment file="${name}" />`
    : `<Snippet file="a.ts" region="${name}" />`;
const lesson = (slug, shown, matter = {}) => ({
  slug,
  entry: {
    id: `waiting/${slug}`,
    body: shown.map(show).join('\n\n'),
    data: { claims: [], errors: [], troubles: [], ...matter },
  },
});
const claim = (number, cited = 'a.ts#green') => ({ number, evidence: cited });
const entries = (...sources) => ({ errors: sources.map((from) => ({ from })) });
const failuresOf = (...args) =>
  gatherFailures([lesson('a', ...args)], evidence);

test('a course with no claims or errors has empty pages', () => {
  const course = [lesson('a', ['green'])];
  assert.deepEqual(gatherClaims(course, evidence), { claims: [], faults: [] });
  assert.deepEqual(failuresOf(['green']), { failures: [], faults: [] });
  assert.deepEqual(byFamily(indexErrors([])), []);
});

test('claims come in number order, with what their runs showed', () => {
  const claims = [claim(3, 'a.ts#later'), claim(2, EXPERIMENT), claim(1)];
  const course = [lesson('a', ['green', 'later', EXPERIMENT], { claims })];
  assert.deepEqual(
    gatherClaims(course, evidence).claims.map(
      ({ figure }) => outcomeOf(figure).results,
    ),
    [
      ['Passed, with 2 assertions'],
      ['A: failed in 2 of 2 runs', 'B: failed in 1 of 2 runs'],
      [],
    ],
  );
});

test('a number used twice names both lessons', () => {
  const course = ['a', 'b'].map((slug) =>
    lesson(slug, ['green'], { claims: [claim(1)] }),
  );
  assert.match(
    gatherClaims(course, evidence).faults.join(),
    /b\.mdx: Claim 1 is already in \S+a\.mdx\. Keep/,
  );
});

test('a claim or a trouble must cite what its lesson shows', () => {
  const course = [
    lesson('a', ['red'], { claims: [claim(1)], troubles: [claim(1)] }),
  ];
  for (const gather of [gatherClaims, gatherTroubles]) {
    assert.match(
      gather(course, evidence).faults.join(),
      /a\.mdx: .*a\.ts#green, which the lesson does not show\. Show it/,
    );
  }
});

test('a number quoted from an experiment does not count as showing it', () => {
  const quoting = lesson('a', [], { claims: [claim(1, EXPERIMENT)] });
  quoting.entry.body = `<Measured experiment="${EXPERIMENT}" />`;
  assert.match(
    gatherClaims([quoting], evidence).faults.join(),
    /does not show/,
  );
});

test('every missing or needless entry is reported at once', () => {
  const matter = entries('a.ts#green', `${EXPERIMENT}#C`);
  const { faults } = failuresOf(['red', 'also', 'green', EXPERIMENT], matter);
  assert.match(
    faults.join(),
    /a\.ts#red has no entry.*a\.ts#also has no entry/,
  );
  assert.match(faults.join(), /a\.ts#green, which did not fail/);
  assert.match(faults.join(), /no variant "C"/);
});

test('an entry whose example has not run is pending, and no fault', () => {
  const { failures, faults } = failuresOf(['later'], entries('a.ts#later'));
  assert.deepEqual([failures[0].messages, faults], [[], []]);
});

test('runs fold together, and those with no entry get the conclusion', () => {
  const { failures } = failuresOf([EXPERIMENT], entries(`${EXPERIMENT}#A`));
  assert.deepEqual(
    failures.map(({ messages, explanation }) => [
      messages,
      explanation.conclusion,
    ]),
    [
      [[timeout(10)], undefined],
      [['Error: expect(received).toBe(expected)'], 'Neither.'],
    ],
  );
});

test('a red command is listed, with or without an entry', () => {
  for (const [matter, kind] of [
    [entries('a.ts#command'), 'entry'],
    [{}, 'command'],
  ]) {
    const [{ messages, explanation }] = failuresOf(
      ['command'],
      matter,
    ).failures;
    assert.deepEqual([messages, explanation.kind], [['Error: no port'], kind]);
  }
});

test('failures that share a first line share a heading', () => {
  const { failures } = failuresOf(['red', EXPERIMENT], entries('a.ts#red'));
  assert.deepEqual(
    byFamily(indexErrors(failures)).map(({ title, errors }) => [
      title,
      errors.map((error) => error.failures.length),
    ]),
    [
      ['An assertion on a value failed', [1]],
      ['Time ran out', [2]],
    ],
  );
});

test('only the first showing of a figure has its anchor', () => {
  const taken = new Set();
  const take = () => takeAnchor('examples/lessons/a/b.spec.ts#c', taken);
  assert.deepEqual([take(), take()], ['run-a-b-spec-ts-c', undefined]);
});
