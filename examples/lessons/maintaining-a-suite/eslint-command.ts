import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { test } from '@playwright/test';

/** Gives the exit code of `eslint`, in a project that holds only this code. */
export function eslint(code: string, ...options: string[]): number | null {
  const info = test.info();
  const installed = createRequire(info.file);
  const plugin = JSON.stringify(installed.resolve('eslint-plugin-playwright'));
  writeFileSync(
    info.outputPath('eslint.config.cjs'),
    `module.exports = [require(${plugin}).configs['flat/recommended']];`,
  );
  writeFileSync(info.outputPath('tests.js'), code);

  const home = path.dirname(installed.resolve('eslint/package.json'));
  const command = [path.join(home, 'bin/eslint.js'), 'tests.js', ...options];
  return spawnSync(process.execPath, command, { cwd: info.outputDir }).status;
}
