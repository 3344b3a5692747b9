import { readdirSync, rmSync } from 'node:fs';
import path from 'node:path';
import { expect, test as teardown } from '@playwright/test';

teardown('removes the log of the import', ({}, { project }) => {
  const logs = readdirSync(project.outputDir, {
    recursive: true,
    encoding: 'utf8',
  }).filter((file) => file.endsWith('import.log'));

  for (const log of logs) rmSync(path.join(project.outputDir, log));

  expect(logs).toHaveLength(1);
});
