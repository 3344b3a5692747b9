import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as fc from 'fast-check';
import { findNeeds } from '../../../src/cli/preview/needs.ts';
import {
  BATCH_COST,
  costOf,
  nextStep,
} from '../../../src/cli/preview/schedule.ts';
import { statusOf } from '../../../src/cli/preview/status.ts';
import { Visits } from '../../../src/cli/preview/visits.ts';

const spec = (id, config = 'main') => ({ kind: 'spec', id, config });
const command = (id) => ({ kind: 'command', id });
const set = (...ids) => new Set(ids);
const told = (step) => step?.jobs?.map(({ id }) => id).join() ?? step?.do;

/** The steps to the end. `wantedAt` gives the wanted pages at each. */
function stepsOf(jobs, wantedAt) {
  const steps = [];
  const unshown = set();
  let due = jobs;
  for (;;) {
    const step = nextStep({ due, unshown, wanted: wantedAt(steps.length) });
    if (!step) return steps;
    steps.push(step);
    if (step.do === 'build') unshown.clear();
    for (const { id } of step.jobs ?? []) unshown.add(id);
    due = due.filter((job) => !step.jobs?.includes(job));
  }
}

test('a wanted page is run and built before anything else', () => {
  const jobs = [spec('a'), spec('b'), spec('c'), command('d'), spec('e')];
  const steps = stepsOf(jobs, () => [set('c', 'd'), set('b')]);
  assert.deepEqual(steps.map(told), ['c', 'd', 'build', 'b', 'build', 'a,e']);
});

test('a page whose jobs ran before it was opened needs only a build', () => {
  const jobs = [spec('a'), spec('b', 'suite'), spec('c'), command('d')];
  const steps = stepsOf(jobs, (at) => (at < 1 ? [] : [set('c')]));
  assert.deepEqual(steps.map(told), ['a,c', 'build', 'b', 'd']);
});

test('however a reader moves, each job runs once, in a short batch, and each page costs one build at most', () => {
  const jobs = Array.from({ length: 60 }, (_, n) =>
    n % 7 === 0 ? command(`${n}`) : spec(`${n}`),
  );
  const pageOf = (n) => set(...jobs.slice(n * 6, n * 6 + 6).map((j) => j.id));
  const walks = fc.array(fc.nat(9), { minLength: 1, maxLength: 40 });
  fc.assert(
    fc.property(walks, (walk) => {
      const steps = stepsOf(jobs, (at) => [pageOf(walk[at] ?? walk.at(-1))]);
      const runs = steps.filter((step) => step.do === 'run');
      assert.deepEqual(
        runs.flatMap((step) => step.jobs).sort((a, b) => a.id - b.id),
        jobs,
      );
      assert.ok(runs.every((step) => costOf(step.jobs) <= BATCH_COST));
      assert.ok(steps.length - runs.length <= new Set(walk).size);
    }),
  );
});

test('a job that is longer than a batch runs alone', () => {
  const many = Array.from({ length: 10 });
  const definition = { cases: many, seeds: many, variants: many };
  const jobs = ['a', 'b'].map((id) => ({ kind: 'experiment', id, definition }));
  assert.deepEqual(stepsOf(jobs, () => []).map(told), ['a', 'b']);
});

test('of two pages in view, the later to open stays first', () => {
  const visits = new Visits();
  for (const [now, page] of ['a', 'b', 'a'].entries()) {
    visits.note({ page, how: 'poll' }, now);
  }
  assert.deepEqual(visits.open(3), ['b', 'a']);
});

test('a page that falls silent is dropped, unless it was the last to open', () => {
  const visits = new Visits();
  visits.note({ page: 'a', how: 'poll' }, 0);
  visits.note({ page: 'b', how: 'load' }, 1);
  visits.note({ page: 'c', how: 'load' }, 2);
  assert.deepEqual(visits.open(3), ['a', 'c']);
  assert.deepEqual(visits.open(60_000), ['c']);
});

const at = (slug, name = 'a.spec.ts') => `examples/lessons/${slug}/${name}`;
const CAPTURE = 'examples/playground/capture.spec.ts';
const EXERCISE = 'examples/exercises/x/exercise.json';
const SOLUTION = 'examples/exercises/x/solution.spec.ts';
const pageOf = (slug) => `lessons/${slug}/index.html`;

function smallCourse() {
  const shows = (slug, file, from = slug) => ({
    kind: 'snippet',
    file,
    key: `${file}#`,
    lesson: { slug, file: from },
  });
  const exercise = { kind: 'exercise', id: EXERCISE, exercise: { id: 'x' } };
  const course = {
    lessons: [
      { slug: 'end', file: 'end', uses: [{ component: 'Playground' }] },
      { slug: 'middle', file: 'middle', uses: [] },
      { slug: 'start', file: 'start', uses: [] },
    ],
    exhibits: [
      shows('end', at('end')),
      shows('middle', at('middle', 'cart-page.ts')),
      shows('start', at('start')),
      {
        ...shows('start', EXERCISE, EXERCISE),
        kind: 'exercise',
        job: exercise,
      },
      shows('start', SOLUTION, EXERCISE),
    ],
    jobs: [
      ...[at('end'), at('middle'), at('start'), CAPTURE, SOLUTION].map((id) =>
        spec(id),
      ),
      exercise,
    ],
  };
  const links = set('/lessons/start/', '/lessons/middle/', '/lessons/end/');
  const built = new Map([
    ['index.html', { pending: [`${at('end')}#`], links: set() }],
    ['lessons/index.html', { pending: [], links }],
  ]);
  return { course, needs: findNeeds(course, built) };
}

for (const [page, ids] of [
  [pageOf('start'), [at('start')]],
  [pageOf('middle'), [at('middle')]],
  [pageOf('end'), [at('end'), CAPTURE]],
  ['exercises/x/index.html', [EXERCISE, SOLUTION]],
  ['index.html', [at('end')]],
  [pageOf('__proto__'), []],
]) {
  test(`${page} needs the jobs behind what it shows`, () => {
    assert.deepEqual(smallCourse().needs.of(page), set(...ids));
  });
}

test('the next lesson is wanted too, or else the home page and the first', () => {
  const { needs, course } = smallCourse();
  assert.deepEqual(needs.wanted([]), [set(at('end'), at('start'))]);
  assert.deepEqual(needs.wanted([pageOf('start')]), [
    set(at('start')),
    set(at('middle')),
  ]);
  assert.deepEqual(
    needs.inReadingOrder(course.jobs.slice(0, 3)).map(({ id }) => id),
    [at('start'), at('middle'), at('end')],
  );
});

test('a page is not said to have its results before they are built', () => {
  const idle = { due: set(), running: set(), unshown: set() };
  const say = (change) =>
    statusOf({ is: 'proving', percent: 40, ...idle, ...change }, set('a'));
  assert.match(say({ unshown: set('a') }).text, /Adding their results/);
  assert.match(say({ unshown: set('b') }).text, /Running the others/);
  assert.equal(say({}).percent, 40);
});
