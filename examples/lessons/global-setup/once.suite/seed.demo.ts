import { writeFileSync } from 'node:fs';
import { expect, test as setup } from '@playwright/test';

setup('imports the catalogue', ({}, testInfo) => {
  const imported: string[] = [];
  writeFileSync(testInfo.outputPath('import.log'), imported.join('\n'));

  expect(imported, 'the imported products').not.toHaveLength(0);
});
