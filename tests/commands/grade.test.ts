import assert from 'node:assert/strict';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { grade } from '../../src/grader/grade.ts';
import { findExercise } from '../../src/grader/lookup.ts';
import { freshRunFolder } from '../../src/grader/progress.ts';
import {
  ADD_TWICE,
  ANSWER,
  exercise,
  exerciseCourse,
  RIGHT,
  spec,
  WEAK,
} from './grade-course.ts';

const course = exerciseCourse();
const CHECK = `${ADD_TWICE}\nexpect(cart.count).toBe(2);`;

async function failureOf(answer, options = {}, { root, write } = course) {
  write({ [ANSWER]: answer });
  const folder = freshRunFolder(root, 'twice');
  const found = findExercise(root, 'twice');
  const { checks, verdict } = await grade({
    root,
    folder,
    file: ANSWER,
    exercise: found,
    ...options,
  });
  const failure = checks.find((check) => check.failure)?.failure;
  assert.equal(verdict, failure ? 'failed' : 'passed');
  return failure;
}

const underBug = (code) =>
  spec(
    `${ADD_TWICE}\nif (cart.count !== 2) ${code}\nexpect(cart).toBeTruthy();`,
  );

for (const [what, answer, reason] of [
  ['an empty file', '', 'empty'],
  ['a syntax error', `${RIGHT}}`, 'unloadable'],
  ['a skipped test', spec(CHECK, 'test.skip'), 'skipped'],
  ['a test that always fails', spec('expect(1).toBe(2);'), 'test-failed'],
  ['`test.fail`', spec('expect(1).toBe(2);', 'test.fail'), 'expects-failure'],
  ['`test.only`', spec(CHECK, 'test.only'), 'focused'],
  ['a test with no assertion', spec(ADD_TWICE), 'no-assertion'],
  ['retries', `${RIGHT}test.describe.configure({ retries: 1 });`, 'retries'],
  ['a crash under the bug', underBug('process.exit(1);'), 'crashed'],
  ['a skip under the bug', underBug('test.skip();'), 'missed'],
]) {
  test(`${what} does not pass`, async () => {
    assert.equal((await failureOf(answer))?.reason, reason);
  });
}

test('a failure by chance is no catch, and checks are told in order', async () => {
  const own = exerciseCourse(exercise('twice', { habits: ['hooks'] }));
  // The first run is on the healthy shop, and the second is under the bug.
  const answer = spec(`const fs = await import('node:fs');
fs.appendFileSync('runs', '.');
expect(fs.readFileSync('runs', 'utf8')).not.toBe('..');`);
  const told = [];
  const onCheck = ({ id }) => told.push(id);
  const { reason, message } = await failureOf(answer, { onCheck }, own);
  assert.equal(reason, 'flaky');
  assert.match(message, /"adds" is flaky/);
  assert.deepEqual(told, [
    'healthy',
    'bug:add-replaces-quantity',
    'habit:hooks',
  ]);
});

test('a mark, CRLF and a legacy byte in a comment do no harm', async () => {
  const own = exerciseCourse(exercise('twice', { habits: ['sleeps'] }));
  const text = `\xef\xbb\xbf// \xa3\n${RIGHT}`.replaceAll('\n', '\r\n');
  assert.equal(
    await failureOf(Buffer.from(text, 'latin1'), {}, own),
    undefined,
  );
});

test('an answer in UTF-16 is told so, and left as it is', async () => {
  const bytes = Buffer.from(`\uFEFF${RIGHT}`, 'utf16le');
  const { reason, message } = await failureOf(bytes);
  assert.equal(reason, 'encoding');
  assert.match(message, /exercise\.spec\.ts:1: .*UTF-16[^]*Save it as UTF-8/);
  assert.deepEqual(readFileSync(course.at(ANSWER)), bytes);
});

test('a miss tells the harm, leaves a trace, and points out a mock', async () => {
  const mock = 'export const stub = (route) => route.fulfill({});';
  const { message, trace } = await failureOf(WEAK + mock);
  assert.match(message, /gets only one\.\nYour test mocks/);
  assert.ok(existsSync(course.at(trace)));
});

test('the bug reaches a context with headers and an address of its own', async () => {
  const own = `request = await playwright.request.newContext({ baseURL, extraHTTPHeaders: { 'x-switchback-conditions': 'seed=2' } });`;
  const answer = `const baseURL = process.env.SHOP_URL;\n${spec(own + CHECK)}`;
  assert.equal(await failureOf(answer), undefined);
});

test("what one check leaves in the shop is not another's catch", async () => {
  const data = `{ name: 'A', email: 'a@example.com', password: 'long-way-up' }`;
  const answer = spec(
    `await expect(await request.post('/api/customers', { data: ${data} })).toBeOK();`,
  );
  assert.equal((await failureOf(answer)).reason, 'missed');
});

test('a shop that will not start grades nothing', async () => {
  const broken = exerciseCourse();
  broken.write({ 'demo-app/src/main.ts': 'throw new Error("No stock");' });
  await assert.rejects(failureOf(RIGHT, {}, broken), /shop stopped.*No stock/s);
});

// It blocks the thread as any endless loop does, but leaves the core to others.
const SPIN = `process.getBuiltinModule('fs').writeFileSync('pid', String(process.pid));
for (;;) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);`;
for (const [where, answer] of [
  ['a test', spec(SPIN)],
  ['the loading of the file', SPIN],
]) {
  test(`an endless loop in ${where} is stopped`, async () => {
    course.write({ pid: null });
    const { reason } = await failureOf(answer, { limitMs: 12_000 });
    assert.equal(reason, 'endless');
    // The system reaps an orphan in its own time.
    const pid = Number(course.read('pid'));
    await assert.rejects(async () => {
      for (let tries = 0; tries < 600; tries++)
        await sleep(50, process.kill(pid, 0));
    }, /ESRCH/);
  });
}

test('the command prints a grade as JSON, and remembers it', async () => {
  const own = exerciseCourse(
    exercise('twice', { repeat: 2, habits: ['sleeps'] }),
  );
  own.write({ [ANSWER]: RIGHT });
  const { code, output } = await own.run(['grade', 'twice', '--json']);
  const result = JSON.parse(output);
  assert.deepEqual(
    [code, result.version, result.verdict, result.checks.length],
    [0, 1, 'passed', 4],
  );
  assert.deepEqual(
    JSON.parse((await own.run(['grade', '--json'])).output).results,
    [result],
  );
  assert.match((await own.run(['grade'])).output, /twice +passed/);
  assert.equal(own.read(ANSWER), RIGHT);
});

test('hints and wrong arguments run nothing', async () => {
  assert.equal(
    (await course.run(['grade', '--hint', 'twice'])).output,
    'Hint 1 of 2: Why?\n',
  );
  assert.equal((await course.run(['grade', 'twice', '--hint=3'])).code, 2);
  const unknown = await course.run(['grade', 'twise']);
  assert.equal(unknown.code, 1);
  assert.match(unknown.output, /The nearest is "twice"/);
});

test('--task runs nothing, and an untouched starter shows the task', async () => {
  const own = exerciseCourse(exercise('twice', { task: ['Add it twice.'] }));
  own.write({ [ANSWER]: null });
  const task = await own.run(['grade', 'twice', '--task']);
  assert.match(task.output, /Add it twice\.[^]*What is checked/);
  assert.equal(existsSync(own.at('.surefoot/grades')), false);
  assert.equal((await own.run(['grade', 'twice', '--task', '--json'])).code, 2);
  assert.match((await own.run(['grade'])).output, /<id> --task/);

  // An empty starter fails without starting a worker.
  own.write({ [ANSWER.replace('exercise.spec', 'starter.spec')]: '' });
  const { output } = await own.run(['grade', 'twice']);
  assert.match(output, /Add it twice\.[^]*Not yet[^]*twice --task/);
  const json = await own.run(['grade', 'twice', '--json']);
  assert.equal(JSON.parse(json.output).verdict, 'failed');
  own.write({ [ANSWER]: '// Begun' });
  assert.doesNotMatch(
    (await own.run(['grade', 'twice'])).output,
    /Add it twice/,
  );
});

test('--watch grades again after a save', { timeout: 180_000 }, async (t) => {
  course.write({ [ANSWER]: '' });
  const { child, ended, pressCtrlC } = course.start([
    'grade',
    'twice',
    '--watch',
  ]);
  t.after(pressCtrlC);
  let printed = '';
  child.stdout.on('data', (data) => (printed += data));
  while (!printed.includes('Not yet')) await once(child.stdout, 'data');
  course.write({ [ANSWER]: RIGHT });
  while (!printed.includes('Passed all')) await once(child.stdout, 'data');
  pressCtrlC();
  assert.equal((await ended).code, 130);
});
