/** Runs a Node program with the recorder in it, and gives what it noted. */
import { mkdtempSync } from 'node:fs';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { workFolder } from '../../evidence/store.ts';
import { startNode } from '../../system/process.ts';
import type { RunContext } from './context.ts';
import { Journal } from './journal.ts';

const RECORDER = new URL('../recorder/', import.meta.url);
export const RECORDER_FOLDER = path.join(import.meta.dirname, '../recorder');

/** Settings of an outer run or of an editor, which would change this one. */
const FOREIGN =
  /^(PWDEBUG|PW_TEST_|PWTEST_|PLAYWRIGHT_TRANSFORM_CACHE_DIR|TEST_(WORKER|PARALLEL)_INDEX|NODE_TEST_|SHOP_URL|NO_COLOR)/;

function environment(context: RunContext, journal: string): NodeJS.ProcessEnv {
  const { root, tools } = context;
  const preload = `--import=${new URL('preload.ts', RECORDER).href}`;
  return {
    ...Object.fromEntries(
      Object.entries(process.env).filter(([name]) => !FOREIGN.test(name)),
    ),
    FORCE_COLOR: '0',
    NODE_OPTIONS: `${process.env.NODE_OPTIONS ?? ''} ${preload}`,
    PW_TEST_SOURCE_TRANSFORM: path.join(RECORDER_FOLDER, 'plugin.cjs'),
    PW_TEST_SOURCE_TRANSFORM_SCOPE: root,
    // Playwright's cache knows the plugin's path but not its content.
    PWTEST_CACHE_DIR: path.join(workFolder(root), 'compiled', tools.recorder),
    SUREFOOT_ROOT: root,
    SUREFOOT_JOURNAL: journal,
    SUREFOOT_VERIFIER: String(process.pid),
  };
}

export interface RecordedProcess {
  arguments: string[];
  cwd: string;
  env?: NodeJS.ProcessEnv;
  timeoutMs?: number;
  onLine: (line: string) => void;
}

/** The exit code is null when the process was stopped. */
export async function runRecorded(
  context: RunContext,
  options: RecordedProcess,
): Promise<{ exitCode: number | null; journal: Journal }> {
  context.signal?.throwIfAborted();
  const folder = mkdtempSync(path.join(context.scratch, 'journal-'));
  const reasons = [
    context.signal,
    options.timeoutMs ? AbortSignal.timeout(options.timeoutMs) : undefined,
  ].filter((signal) => signal !== undefined);
  const { child, ended } = startNode(options.arguments, {
    cwd: options.cwd,
    env: { ...environment(context, folder), ...options.env },
    stdio: ['ignore', 'pipe', 'pipe'],
    signal: AbortSignal.any(reasons),
    strays: 'SIGINT',
  });
  for (const input of [child.stdout, child.stderr]) {
    if (input) createInterface({ input }).on('line', options.onLine);
  }
  await ended;
  context.signal?.throwIfAborted();
  // On Windows a process that was stopped has an exit code like any other.
  const timedOut = reasons.some(({ aborted }) => aborted);
  const exitCode = timedOut ? null : child.exitCode;
  return { exitCode, journal: new Journal(folder) };
}
