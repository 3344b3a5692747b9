import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { before, test } from 'node:test';
import { unzipSync } from 'fflate';
import { writeFiles } from '../../src/kit/folder.js';
import { KIT_NAME, zipKit } from '../../src/kit/zip.ts';
import { npm, startNpm } from './outside.ts';
import { until } from './start-course.ts';
import { emptyFolder, project } from './verify/course.ts';

const downloads = emptyFolder();
const kit = path.join(downloads, KIT_NAME);
const words = (line) => line.split(' ');

/** The shop's errors reach a run as lines of its web server. */
const STRAY = /\[WebServer]|Warning|ERR_/;

let firstRun;
before(async () => {
  // Node looks for a package in every folder above the kit.
  for (let up = downloads; up !== path.dirname(up); up = path.dirname(up)) {
    const modules = path.join(up, '../node_modules');
    assert.ok(!fs.existsSync(modules), `The kit could borrow ${modules}.`);
  }
  writeFiles(downloads, new Map(Object.entries(unzipSync(zipKit(project)))));
  firstRun = await npm(kit, ...words('test -- lessons/first-test/cart'));
});

test('npm test installs what the kit needs, and passes', () => {
  assert.match(firstRun.output, /Installing dependencies.* \d+ passed/s);
  assert.equal(firstRun.code, 0);
  assert.doesNotMatch(firstRun.output, STRAY);
  assert.ok(!fs.existsSync(path.join(kit, 'node_modules/astro')));
});

test('the shop serves all that its front page asks for', async (t) => {
  const shop = startNpm(kit, words('start -- --port 0'));
  t.after(shop.stop);
  await until(() => /listening on|Error/.test(shop.output()));
  const [url] = /http:\S+/.exec(shop.output());
  const assets = (await (await fetch(url)).text()).match(/\/assets\/[^"]+/g);
  assert.ok(assets.some((asset) => asset.endsWith('.woff2')));
  for (const asset of assets) {
    assert.equal((await fetch(url + asset)).status, 200, asset);
  }
  assert.doesNotMatch(shop.output(), STRAY);
});

test('plain Playwright works from the top folder, on the same Node', async () => {
  const { code, output } = await npm(
    kit,
    ...words('exec --no -- playwright test lessons/first-test/cart'),
  );
  assert.match(
    output,
    /Failed on purpose.*strict mode violation.*> +\d+ \|.* \d+ passed/s,
  );
  assert.doesNotMatch(output, STRAY);
  assert.equal(code, 0);
});

test('every example loads', async () => {
  const { code, output } = await npm(kit, ...words('run examples -- --list'));
  assert.match(output, /^(?!.*Installing).*Total: \d+ tests/s);
  assert.equal(code, 0);
});

test('the lab repeats a run, named as Windows completes it', async () => {
  const { code, output } = await npm(
    kit,
    ...words('run lab --'),
    '.\\examples\\lessons\\testing-pyramid\\bugs.experiment.json',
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
  assert.doesNotMatch(output, STRAY);
});
