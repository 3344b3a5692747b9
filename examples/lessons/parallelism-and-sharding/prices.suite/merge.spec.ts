import { cpSync, existsSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { playwright } from './cli.ts';

test.describe.configure({ timeout: 120_000 });

// #region merge
test('merges two shards into one report', async ({}, testInfo) => {
  const folder = (name: string) => testInfo.outputPath(name);
  const run = ['test', 'delivery', 'total', '--reporter=blob'];

  // Each shard gets folders of its own, as it would on its own machine.
  for (const shard of [1, 2]) {
    const output = `--output=${folder(`results-${shard}`)}`;
    await playwright([...run, `--shard=${shard}/2`, output], {
      PLAYWRIGHT_BLOB_OUTPUT_DIR: folder(`blob-${shard}`),
    });
    cpSync(folder(`blob-${shard}`), folder('all'), { recursive: true });
  }
  const merge = (blobs: string) =>
    playwright(['merge-reports', folder(blobs), '--reporter=list,html'], {
      PLAYWRIGHT_HTML_OUTPUT_DIR: folder('html'),
    });

  expect(await merge('all')).toContain('6 passed');
  expect(existsSync(folder('html/index.html'))).toBe(true);
  expect(await merge('blob-1')).toContain('5 passed');
});
// #endregion

test('merges a failed run with exit code 0', async ({}, testInfo) => {
  const blobs = testInfo.outputPath('blobs');
  const output = `--output=${testInfo.outputPath('results')}`;
  const run = ['test', 'delivery', '-c', 'broken.config.ts', '-g', '100 of'];
  await expect(
    playwright([...run, '--retries=0', '--reporter=blob', output], {
      PLAYWRIGHT_BLOB_OUTPUT_DIR: blobs,
    }),
  ).rejects.toMatchObject({ code: 1 });

  // The promise would be rejected for any other exit code.
  const report = await playwright(['merge-reports', blobs, '--reporter=list']);

  expect(report).toContain('1 failed');
});
