/** Runs Playwright so that it can always be stopped, with all that it started. */
import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { EVENT_PREFIX, type RunEvent } from './events.ts';
import type { NodeCommand } from './plan.ts';

/** A process in an endless loop never acts on a polite signal. */
const GRACE_MS = 3000;

function beside(name: string): string {
  return path.join(
    import.meta.dirname,
    name + path.extname(import.meta.filename),
  );
}

function signalTree({ pid }: ChildProcess, signal: NodeJS.Signals): void {
  if (pid === undefined) return;
  if (process.platform === 'win32') {
    spawn('taskkill', ['/pid', String(pid), '/T', '/F']);
    return;
  }
  try {
    process.kill(-pid, signal);
  } catch {
    // The group has ended already.
  }
}

/** Gives the last of what Playwright printed besides its events. */
export async function runPlaywright(
  { args, cwd, env }: NodeCommand,
  signal: AbortSignal,
  onEvent: (event: RunEvent) => void,
): Promise<string> {
  if (signal.aborted) return '';
  const child = spawn(
    process.execPath,
    [
      `--import=${pathToFileURL(beside('preload')).href}`,
      ...args,
      `--reporter=${beside('reporter')}`,
    ],
    // In a group of its own, so that one signal reaches its workers too.
    { cwd, env, detached: process.platform !== 'win32' },
  );
  let printed = '';
  for (const input of [child.stdout, child.stderr]) {
    createInterface({ input }).on('line', (line) => {
      if (!line.startsWith(EVENT_PREFIX)) {
        if (line) printed = `${printed}\n${line}`.slice(-2000);
      } else if (!signal.aborted && line.endsWith('}')) {
        onEvent(JSON.parse(line.slice(EVENT_PREFIX.length)) as RunEvent);
      }
    });
  }

  let deadline: NodeJS.Timeout | undefined;
  const stop = (): void => {
    signalTree(child, 'SIGINT');
    deadline = setTimeout(signalTree, GRACE_MS, child, 'SIGKILL');
  };
  signal.addEventListener('abort', stop);
  // A browser ends by itself once the worker that holds its pipe is gone.
  child.once('exit', () => {
    signalTree(child, 'SIGKILL');
  });
  try {
    await once(child, 'close');
    return printed.trim();
  } finally {
    clearTimeout(deadline);
    signal.removeEventListener('abort', stop);
  }
}
