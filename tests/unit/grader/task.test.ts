import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readExercise } from '../../../src/grader/exercise.ts';
import { judgeTask } from '../../../src/grader/judge-task.ts';
import { requirementSchema } from '../../../src/grader/requirement.ts';
import { seenRequest } from '../../../src/grader/run/seen-request.ts';
import { exerciseFiles, folderWith } from './folder.ts';

const WORDS = { title: 'Does it', advice: 'Why not?' };

function judge(fields, run) {
  const requirement = requirementSchema.parse({ ...WORDS, ...fields });
  const failure = judgeTask(
    { requirement },
    { attempts: [], seen: [], ...run },
  );
  return failure?.message ?? 'passed';
}

const sent = (method, url, headers = {}) =>
  seenRequest({ method, url, headers });
const SAVE = sent('PUT', '/api/profile', {
  referer: 'http://127.0.0.1/account',
});
const OPEN = sent('GET', '/account', { 'sec-fetch-dest': 'document' });

test('steps must be taken by the page, and in order', () => {
  const fields = {
    kind: 'requests',
    requests: [{ to: 'PUT /api/*', byPage: true }, { to: 'GET /account' }],
    inOrder: true,
  };
  assert.equal(judge(fields, { seen: [OPEN, SAVE, OPEN] }), 'passed');
  assert.equal(
    judge(fields, { seen: [OPEN, SAVE] }),
    'The shop never received GET /account after PUT /api/*.\nWhy not?',
  );
  assert.match(
    judge(fields, { seen: [sent('PUT', '/api/profile'), OPEN] }),
    /never received PUT \/api\/\* from a page/,
  );
  assert.equal(
    judge({ ...fields, inOrder: false }, { seen: [OPEN, SAVE] }),
    'passed',
  );
});

test('a query counts however it is encoded, but only as it is spelt', () => {
  const fields = { kind: 'requests', requests: [{ to: 'GET /s?q=Tent Solo' }] };
  const verdict = (q) => judge(fields, { seen: [sent('GET', `/s?q=${q}`)] });
  for (const q of ['Tent+Solo', 'Tent%20Solo'])
    assert.equal(verdict(q), 'passed');
  for (const q of ['tent+solo', 'Tent+Solos', '%'])
    assert.match(verdict(q), /never received/);
});

test('a request is no page', () => {
  const fields = { kind: 'no-page' };
  assert.equal(judge(fields, { seen: [sent('GET', '/account')] }), 'passed');
  assert.match(judge(fields, { seen: [OPEN] }), /opened a page: GET \/account/);
});

test('a table is several tests from one line', () => {
  const verdict = (...lines) =>
    judge(
      { kind: 'tests', atLeast: 3, fromTable: true },
      { attempts: lines.map((line) => ({ place: { file: 'a', line } })) },
    );
  assert.equal(verdict(4, 4, 9), 'passed');
  assert.match(verdict(4, 4), /needs 3 tests, and only 2 ran/);
  assert.match(verdict(4, 9, 14), /written out by itself/);
});

test('a fixture is known by its name, or failing that by its request', () => {
  const customer = { name: 'customer', sends: 'POST /in' };
  const order = { name: 'order', sends: 'POST /buy' };
  const verdict = (fields, ...tests) =>
    judge(
      { kind: 'fixtures', ...fields },
      { attempts: tests.map((setUp) => ({ setUp })) },
    );
  const CUSTOMER = ['Fixture "customer"', 'POST /in'];
  const ORDER = ['Fixture "order"', 'POST /buy'];
  const both = { with: [customer, order] };
  assert.equal(verdict(both, [...CUSTOMER, ...ORDER]), 'passed');
  assert.equal(verdict(both, ['POST /in', 'POST /buy']), 'passed');
  assert.match(verdict(both, [...ORDER, ...CUSTOMER]), /and then `order`/);
  assert.match(verdict(both, CUSTOMER, ['POST /in', ...ORDER]), /No test/);
  const alone = { with: [customer], without: [order] };
  assert.equal(verdict(alone, CUSTOMER, [...CUSTOMER, ...ORDER]), 'passed');
  assert.match(verdict(alone, [...CUSTOMER, ...ORDER]), /without `order`/);
});

test('a request with no method is refused, with an example', () => {
  const requires = [
    { ...WORDS, kind: 'requests', requests: [{ to: '/cart' }] },
  ];
  const [flaw] = readExercise(folderWith(exerciseFiles({ requires })), 'one');
  assert.match(flaw.cause, /requires\.0\.requests\.0\.to: .*"GET \/cart"/);
});
