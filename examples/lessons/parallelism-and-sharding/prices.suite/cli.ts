import { execFile } from 'node:child_process';
import { createRequire } from 'node:module';
import path from 'node:path';
import { promisify } from 'node:util';
import { test } from '@playwright/test';

/** Runs `npx playwright` beside the test, and gives what it printed. */
export async function playwright(
  args: string[],
  env: Record<string, string> = {},
): Promise<string> {
  const { file } = test.info();
  const cli = createRequire(file).resolve('@playwright/test/cli');
  const { stdout } = await promisify(execFile)(
    process.execPath,
    [cli, ...args],
    { cwd: path.dirname(file), env: { ...process.env, ...env } },
  );
  return stdout;
}
