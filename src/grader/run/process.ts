/** Runs Playwright so that it can always be stopped, with all that it started. */
import path from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { startNode } from '../../system/process.ts';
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

/** Gives the last of what Playwright printed besides its events. */
export async function runPlaywright(
  { args, cwd, env }: NodeCommand,
  signal: AbortSignal,
  onEvent: (event: RunEvent) => void,
): Promise<string> {
  if (signal.aborted) return '';
  const { child, ended } = startNode(
    [
      `--import=${pathToFileURL(beside('preload')).href}`,
      ...args,
      `--reporter=${beside('reporter')}`,
    ],
    // A browser ends by itself once the worker that holds its pipe is gone.
    { cwd, env, signal, graceMs: GRACE_MS, strays: 'SIGKILL' },
  );
  let printed = '';
  for (const input of [child.stdout, child.stderr]) {
    if (!input) continue;
    createInterface({ input }).on('line', (line) => {
      if (!line.startsWith(EVENT_PREFIX)) {
        if (line) printed = `${printed}\n${line}`.slice(-2000);
      } else if (!signal.aborted && line.endsWith('}')) {
        onEvent(JSON.parse(line.slice(EVENT_PREFIX.length)) as RunEvent);
      }
    });
  }
  await ended;
  return printed.trim();
}
