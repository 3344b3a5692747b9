import { execFile } from 'node:child_process';
import { createRequire } from 'node:module';
import { promisify } from 'node:util';

const cli = createRequire(import.meta.url).resolve('@playwright/test/cli');

/** Runs `npx playwright` in this folder, and gives what it printed. */
export async function playwright(
  args: string[],
  env: Record<string, string> = {},
): Promise<string> {
  const { stdout } = await promisify(execFile)(
    process.execPath,
    [cli, ...args],
    { cwd: import.meta.dirname, env: { ...process.env, ...env } },
  );
  return stdout;
}
