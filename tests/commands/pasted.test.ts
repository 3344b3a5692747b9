import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { folderWith, writeFiles } from '../unit/publish/folder.ts';
import {
  EXAMPLES,
  NODE_VERSION,
  pasteInto,
  playwrightIn,
  startShop,
} from './pasted-project.ts';

const SPECS = EXAMPLES.filter((file) => /\.(spec|setup)\.ts$/.test(file));
const CONFIGS = EXAMPLES.filter((file) => file.endsWith('.config.ts'));

/** Quick ones that read files, hold a request back or use the helpers. */
const SAMPLE = [
  'examples/cheat-sheet/network.spec.ts',
  'examples/lessons/configuration/setting.spec.ts',
  'examples/lessons/data-driven-tests/refusals.spec.ts',
  'examples/lessons/race-conditions/search.spec.ts',
];

const folder = folderWith({ after });
pasteInto(folder);
writeFiles(folder, {
  'playwright.config.ts': `import { defineConfig } from '@playwright/test';
export default defineConfig({
  testMatch: '**/*.{spec,setup}.ts',
  workers: 1,
  use: {
    baseURL: process.env.SHOP_URL,
    launchOptions: { executablePath: process.env.SUREFOOT_BROWSER },
  },
});`,
  // One process for them all, where --config would need one for each.
  'configs.spec.ts': `import { expect, test } from '@playwright/test';
for (const file of ${JSON.stringify(CONFIGS)}) {
  test(file, () => expect(require('./' + file).default).toBeDefined());
}`,
  'plan.json': '[]',
});

const where = `in a CommonJS project on Node ${NODE_VERSION}`;

test(`every spec file loads ${where}`, async () => {
  const { files, problems } = await playwrightIn(folder, ['--list']);
  assert.deepEqual(problems, []);
  assert.deepEqual(
    SPECS.filter((file) => !files.has(file)),
    [],
  );
});

test(`every config loads ${where}`, async () => {
  const { ran, problems } = await playwrightIn(folder, ['/configs.spec.ts'], {
    LAB_PLAN: 'plan.json',
    GRADE_PLAN: 'plan.json',
  });
  assert.deepEqual(problems, []);
  assert.equal(ran, CONFIGS.length);
});

test(`a sample of the examples passes ${where}`, async (t) => {
  const shop = await startShop();
  t.after(shop.stop);
  const { files, ran, problems } = await playwrightIn(folder, SAMPLE, {
    SHOP_URL: shop.url,
  });
  assert.deepEqual(problems, []);
  assert.deepEqual([...files].sort(), SAMPLE);
  assert.ok(ran >= SAMPLE.length);
});
