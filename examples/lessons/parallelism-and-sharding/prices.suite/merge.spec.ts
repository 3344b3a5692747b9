import { expect, test } from '@playwright/test';
import { playwright } from './cli.ts';

test.describe.configure({ timeout: 120_000 });

// #region merge
test('merges two shards into one report', async () => {
  const blobs = test.info().outputPath('blobs');
  const run = ['test', 'delivery', 'total', '--reporter=blob'];

  const shards = [1, 2].map((shard) => {
    const output = test.info().outputPath(`shard-${shard}`);
    return playwright([...run, `--shard=${shard}/2`, `--output=${output}`], {
      PLAYWRIGHT_BLOB_OUTPUT_FILE: `${blobs}/report-${shard}.zip`,
    });
  });
  await Promise.all(shards);
  const report = await playwright(['merge-reports', blobs, '--reporter=list']);

  expect(report).toContain('6 passed');
});
// #endregion
