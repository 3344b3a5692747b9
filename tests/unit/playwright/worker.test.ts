/** One run as the grader starts it, with no browser and no shop. */
import assert from 'node:assert/strict';
import path from 'node:path';
import { before } from 'node:test';
import { HEALTHY } from '../../../src/grader/checks.ts';
import { judgeRun } from '../../../src/grader/judge.ts';
import { runPlaywright } from '../../../src/grader/run/process.ts';
import { folderWith } from '../grader/folder.ts';
import { reliesOn, resolve } from './reliance.ts';

const root = folderWith({
  'plan.json': JSON.stringify([{ name: 'check-1', baseURL: 'its own shop' }]),
  'playwright.config.mjs': `export default { projects: [{ name: 'check-1' }] };`,
  'a.spec.mjs': `import { expect, test } from '@playwright/test';
const onLoad = process.env.SHOP_URL;
test('knows its shop', () => expect(onLoad).toBe('its own shop'));
test('dies', () => process.exit(1));`,
});

const attempts = {};
before(() =>
  runPlaywright(
    {
      cwd: root,
      args: [resolve('@playwright/test/cli'), 'test', '--output=output'],
      env: { ...process.env, GRADE_PLAN: path.join(root, 'plan.json') },
    },
    new AbortController().signal,
    ({ attempt }) => {
      if (attempt) attempts[attempt.title] = attempt;
    },
  ),
);

const failureOf = (title) =>
  judgeRun(HEALTHY, { attempts: [attempts[title]], requests: 0 });

reliesOn("a worker's first message", 'src/grader/run/preload.ts', () => {
  assert.equal(failureOf('knows its shop'), undefined);
});

reliesOn('its words for a dead worker', 'src/grader/judge.ts', () => {
  assert.equal(failureOf('dies').reason, 'crashed');
});
