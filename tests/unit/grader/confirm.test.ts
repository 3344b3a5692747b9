import assert from 'node:assert/strict';
import { test } from 'node:test';
import { HEALTHY } from '../../../src/grader/checks.ts';
import { judgeCatch, trialsToConfirm } from '../../../src/grader/confirm.ts';
import { judgeRun } from '../../../src/grader/judge.ts';
import { gradeSchema } from '../../../src/grader/result.ts';
import { readProgress } from '../../../src/site/progress/file.ts';
import { folderWith } from './folder.ts';

const CLOSED = 'locator.click: Target page, context or browser has been closed';
const bug = { id: 'bug:x', kind: 'bug', harm: '', conditions: 'bug:x' };
const trial = { file: 'a.spec.ts', check: bug };

const attempt = (title, ...messages) => ({
  id: title,
  title,
  status: messages.length > 0 ? 'failed' : 'passed',
  errors: messages.map((message) => ({ message })),
});
const [passes, fails] = [attempt('a'), attempt('a', 'Expected 2')];

function reasonOf(underBug, healthy, tests = [fails]) {
  const runs = new Map([
    ...underBug.map((run) => [{ ...trial }, [run].flat()]),
    ...healthy.map((run) => [{ check: HEALTHY }, [run].flat()]),
  ]);
  return judgeCatch({ trial, tests }, runs)?.reason;
}

test('a catch counts only if it repeats, and the test is steady without the bug', () => {
  assert.equal(reasonOf([fails, fails], [passes, passes]), undefined);
  assert.equal(reasonOf([fails, passes], [passes, passes]), 'flaky');
  assert.equal(reasonOf([fails, fails], [passes, fails]), 'flaky');
  assert.equal(reasonOf([fails, []], [passes, passes]), 'crashed');
});

test('one steady test is enough, but two flaky ones do not add up to it', () => {
  const [calm, upset] = [attempt('b'), attempt('b', 'Expected 3')];
  const healthy = [[passes, calm]];
  const both = [fails, upset];
  assert.equal(reasonOf([[passes, upset]], healthy, both), undefined);
  assert.equal(
    reasonOf(
      [
        [passes, upset],
        [fails, calm],
      ],
      healthy,
      both,
    ),
    'flaky',
  );
});

test('only the tests that failed run again, unless the file orders its tests', () => {
  const titlesOf = (text) =>
    trialsToConfirm(folderWith({ 'a.spec.ts': text }), [
      { trial, tests: [fails] },
    ]).map(({ check, titles = 'all' }) => `${check.kind} ${titles}`);
  assert.deepEqual(titlesOf(''), ['bug a', 'bug a', 'healthy a', 'healthy a']);
  assert.equal(titlesOf('test.describe.serial()')[0], 'bug all');
});

test('the site imports a grade that failed as flaky', async () => {
  const failure = { reason: 'flaky', message: '' };
  const grade = gradeSchema.parse({
    version: 1,
    exercise: 'one',
    verdict: 'failed',
    gradedAt: new Date().toISOString(),
    durationMs: 1,
    checks: [{ ...bug, title: '', status: 'failed', failure }],
  });
  const { exercises } = await readProgress(new Blob([JSON.stringify(grade)]));
  assert.equal(exercises.one.checks, 1);
});

test('a closed browser is no catch, unless the test had already failed', () => {
  const judged = (...messages) =>
    judgeRun(bug, { attempts: [attempt('a', ...messages)], requests: 1 })
      ?.reason;
  assert.equal(judged(CLOSED), 'crashed');
  assert.equal(judged('Test timeout of 30000ms exceeded.', CLOSED), undefined);
});
