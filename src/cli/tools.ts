/** Runs the project's tools as child processes, with no shell. */
import {
  spawn,
  type ChildProcess,
  type SpawnOptions,
} from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';

const SCRIPTS = {
  astro: 'astro/bin/astro.mjs',
  eslint: 'eslint/bin/eslint.js',
  playwright: '@playwright/test/cli.js',
  prettier: 'prettier/bin/prettier.cjs',
};

export function tool(root: string, name: keyof typeof SCRIPTS): string {
  return path.join(root, 'node_modules', SCRIPTS[name]);
}

/** How long a child has to clean up before it is killed. */
const GRACE_MS = 10_000;

export interface Running {
  child: ChildProcess;
  /** The exit code, once the child is gone. */
  ended: Promise<number>;
}

export function startNode(
  args: string[],
  { signal, ...options }: SpawnOptions & { signal: AbortSignal },
): Running {
  signal.throwIfAborted();
  const child = spawn(process.execPath, args, options);
  let deadline: NodeJS.Timeout | undefined;
  const stop = () => {
    // Playwright closes its browsers and servers on SIGINT, not on SIGTERM.
    child.kill('SIGINT');
    deadline = setTimeout(() => child.kill('SIGKILL'), GRACE_MS);
  };
  signal.addEventListener('abort', stop);
  const ended = once(child, 'close')
    .then(() => child.exitCode ?? 1)
    .finally(() => {
      signal.removeEventListener('abort', stop);
      clearTimeout(deadline);
    });
  return { child, ended };
}

export async function untilAborted(signal: AbortSignal): Promise<void> {
  if (!signal.aborted) await once(signal, 'abort');
}
