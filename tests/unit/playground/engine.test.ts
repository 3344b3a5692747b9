import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import {
  injectedScriptIn,
  WINDOW_GLOBALS,
} from '../../../src/site/playground/engine/extract.ts';
import { createRegexGuard } from '../../../src/site/playground/engine/regex-guard.ts';
import {
  ACTIONS,
  METHODS,
} from '../../../src/site/playground/locator/methods.ts';
import { engine, source } from './engine.ts';

const types = readFileSync(
  'node_modules/playwright-core/types/types.d.ts',
  'utf8',
);
const locatorType = /^export interface Locator \{[^]*?^\}/m.exec(types)[0];
const names = (text, pattern) =>
  [...new Set(Array.from(text.matchAll(pattern), ([, name]) => name))].sort();

test('the injected script has every method that the playground calls', () => {
  const methods = [
    'parseSelector',
    'querySelectorAll',
    'strictModeViolationError',
    'previewNode',
    'ariaSnapshot',
  ];
  assert.deepEqual(
    methods.filter((name) => !engine.InjectedScript.prototype[name]),
    [],
  );
});

test('every DOM class that the script tests for is taken from the frame', () => {
  const classes = names(
    source,
    /instanceof ((?:HTML|SVG|Shadow|Element|Node|Document)\w*)/g,
  );
  assert.deepEqual(
    classes,
    WINDOW_GLOBALS.filter((name) => name !== 'document').sort(),
  );
});

test('the engine carries its notice, and cannot evaluate code', () => {
  assert.match(source, /^\/\*![^]*Microsoft Corporation[^]*Apache License/);
  assert.doesNotMatch(source, /(?<!this)\.eval\(|new Function\(/);
  assert.throws(
    () => engine.InjectedScript.prototype.eval('1'),
    /runs no code/,
  );
});

test('a Playwright that keeps its script elsewhere is named as the cause', () => {
  assert.throws(
    () => injectedScriptIn('var other;'),
    /cannot find the injected script.*extract\.ts/,
  );
});

test("every method of Playwright's Locator is known", () => {
  const known = [
    ...Object.keys(METHODS),
    ...ACTIONS,
    'frameLocator',
    'contentFrame',
  ];
  assert.deepEqual(known.sort(), names(locatorType, /^ {2}(\w+)[(<]/gm));
});

test("each method has the options that Playwright's types give it", () => {
  for (const [method, { options = {} }] of Object.entries(METHODS)) {
    const signature = new RegExp(
      `^ {2}${method}\\([^]*?\\): Locator;`,
      'm',
    ).exec(locatorType)[0];
    assert.deepEqual(
      Object.keys(options).sort(),
      names(signature, /^ {4}(\w+)\?:/gm),
      method,
    );
  }
});

test("every role in Playwright's types is accepted", () => {
  const roles = names(/getByRole\(role: (.*)/.exec(locatorType)[1], /"(\w+)"/g);
  assert.ok(roles.includes('button'));
  assert.deepEqual(
    roles.filter((role) => !engine.validRoles.includes(role)),
    [],
  );
});

test('a guarded search gives the true answer, once each match is rehearsed', async () => {
  const rehearsed = [];
  const guard = createRegexGuard(
    async (trials) => void rehearsed.push(trials.map((trial) => trial.join())),
  );
  const [a, b] = [new guard.RegExp('a'), new guard.RegExp('b')];

  const found = await guard.run(() =>
    ['ab', 'c'].filter((text) => a.test(text) && text.match(b)),
  );

  assert.deepEqual(found, ['ab']);
  assert.deepEqual(rehearsed, [['a,,ab', 'a,,c'], ['b,,ab']]);
});

test('a pattern that fails its rehearsal is never run', async () => {
  const guard = createRegexGuard(() => Promise.reject(new Error('too slow')));
  const endless = new guard.RegExp('(a+)+b');
  await assert.rejects(
    guard.run(() => endless.test('a'.repeat(80))),
    /too slow/,
  );
});
