import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { before, test } from 'node:test';
import { unzipSync } from 'fflate';
import { writeFiles } from '../../src/kit/folder.js';
import { KIT_NAME, zipKit } from '../../src/kit/zip.ts';
import { npm } from './outside.ts';
import { emptyFolder, project } from './verify/course.ts';

const downloads = emptyFolder();
const kit = path.join(downloads, KIT_NAME);
const words = (line) => line.split(' ');

let firstRun;
before(async () => {
  writeFiles(downloads, new Map(Object.entries(unzipSync(zipKit(project)))));
  firstRun = await npm(kit, ...words('test -- lessons/first-test/cart'));
});

test('npm test installs what the kit needs, and passes', () => {
  assert.match(firstRun.output, /Installing dependencies.* \d+ passed/s);
  assert.equal(firstRun.code, 0);
  assert.ok(!fs.existsSync(path.join(kit, 'node_modules/astro')));
});

test('every example loads', async () => {
  const { code, output } = await npm(kit, ...words('run examples -- --list'));
  assert.match(output, /^(?!.*Installing).*Total: \d+ tests/s);
  assert.equal(code, 0);
});

test('the lab repeats a run', async () => {
  const { code, output } = await npm(
    kit,
    ...words(
      'run lab -- examples/lessons/testing-pyramid/bugs.experiment.json',
    ),
    ...words('--variant Unit --seed 1 --case'),
    'Discount rounded down',
  );
  assert.match(output, /Passed: .*Failed: |Failed: .*Passed: /s);
  assert.equal(code, 1);
});

test('the grader passes a right answer', async () => {
  const at = (name) => path.join(kit, 'examples/exercises/add-to-cart', name);
  fs.copyFileSync(at('solution.spec.ts'), at('exercise.spec.ts'));
  const { code, output } = await npm(kit, ...words('run grade -- add-to-cart'));
  assert.equal(code, 0, output);
});
