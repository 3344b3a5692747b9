/** Runs a Node program with the recorder in it, and gives what it noted. */
import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync } from 'node:fs';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { workFolder } from '../../evidence/store.ts';
import type { RunContext } from './context.ts';
import { Journal } from './journal.ts';

const RECORDER = new URL('../recorder/', import.meta.url);
export const RECORDER_FOLDER = path.join(import.meta.dirname, '../recorder');

/** Settings of an outer run or of an editor, which would change this one. */
const FOREIGN =
  /^(PWDEBUG|PW_TEST_|PWTEST_|TEST_(WORKER|PARALLEL)_INDEX|NODE_TEST_|SHOP_URL|NO_COLOR)/;

const GRACE_MS = 10_000;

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

function signalTree(child: ChildProcess, signal: NodeJS.Signals): void {
  if (child.pid === undefined) return;
  if (process.platform === 'win32') {
    spawn('taskkill', ['/pid', String(child.pid), '/T', '/F']);
    return;
  }
  try {
    process.kill(-child.pid, signal);
  } catch {
    // The group has ended already.
  }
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
  const child = spawn(process.execPath, options.arguments, {
    cwd: options.cwd,
    env: { ...environment(context, folder), ...options.env },
    stdio: ['ignore', 'pipe', 'pipe'],
    // In a group of its own, so that one signal reaches all that it starts.
    detached: process.platform !== 'win32',
  });
  for (const input of [child.stdout, child.stderr]) {
    createInterface({ input }).on('line', options.onLine);
  }

  const timers: NodeJS.Timeout[] = [];
  const stop = (): void => {
    signalTree(child, 'SIGINT');
    timers.push(setTimeout(signalTree, GRACE_MS, child, 'SIGKILL'));
  };
  if (options.timeoutMs) timers.push(setTimeout(stop, options.timeoutMs));
  context.signal?.addEventListener('abort', stop);
  // Workers that outlive a crashed runner would hold its output open.
  child.once('exit', () => {
    signalTree(child, 'SIGINT');
  });
  try {
    const [exitCode] = (await once(child, 'close')) as [number | null];
    context.signal?.throwIfAborted();
    return { exitCode, journal: new Journal(folder) };
  } finally {
    timers.forEach(clearTimeout);
    context.signal?.removeEventListener('abort', stop);
  }
}
