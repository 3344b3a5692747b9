/** Starts Node programs, with no shell, so that each can be stopped cleanly. */
import {
  spawn,
  spawnSync,
  type ChildProcess,
  type IOType,
  type SpawnOptions,
} from 'node:child_process';
import { once } from 'node:events';

export interface NodeOptions extends Omit<SpawnOptions, 'stdio' | 'detached'> {
  stdio?: IOType | [IOType, IOType, IOType];
  /** Asks the program to stop, as Ctrl-C would. */
  signal?: AbortSignal;
  /** How long it then has to clean up before it is killed. */
  graceMs?: number;
  /**
   * Sent to whatever the program leaves running. It then gets a process group
   * of its own, so that a request to stop reaches all that it started.
   */
  strays?: NodeJS.Signals;
  /** Asks through a pipe instead of a signal. Windows has no other way. */
  byPipe?: boolean;
}

export interface Running {
  child: ChildProcess;
  /** The exit code, once the child is gone. */
  ended: Promise<number>;
}

const ON_WINDOWS = process.platform === 'win32';
const LISTENER = new URL('stop-listener.js', import.meta.url).href;

function signalGroup({ pid }: ChildProcess, signal: NodeJS.Signals): void {
  try {
    if (pid !== undefined) process.kill(-pid, signal);
  } catch {
    // The group has ended already.
  }
}

/** Once the child has gone, its id may be another program's. */
function killTree(child: ChildProcess): void {
  if (child.exitCode !== null || child.signalCode !== null) return;
  const args = ['/pid', String(child.pid), '/T', '/F'];
  spawnSync('taskkill', args, { stdio: 'ignore' });
  child.kill();
}

export function startNode(args: string[], options: NodeOptions = {}): Running {
  const {
    signal,
    graceMs = 10_000,
    strays,
    byPipe = ON_WINDOWS,
    stdio = 'pipe',
    env = process.env,
    ...rest
  } = options;
  signal?.throwIfAborted();
  // Windows has no groups. There, Node ends a process's children along with it.
  const detached = strays !== undefined && !ON_WINDOWS;
  const streams = typeof stdio === 'string' ? [stdio, stdio, stdio] : stdio;
  const child = byPipe
    ? spawn(process.execPath, [`--import=${LISTENER}`, ...args], {
        ...rest,
        detached,
        env: { ...env, SUREFOOT_STOP_PIPE: '3' },
        stdio: [...streams, 'pipe'],
      })
    : spawn(process.execPath, args, { ...rest, detached, env, stdio });

  const send = (name: NodeJS.Signals): void => {
    if (detached) signalGroup(child, name);
    else if (ON_WINDOWS) killTree(child);
    else child.kill(name);
  };
  let deadline: NodeJS.Timeout | undefined;
  const stop = (): void => {
    // Playwright closes its browsers and servers on SIGINT, not on SIGTERM.
    if (byPipe) child.stdio[3]?.destroy();
    else send('SIGINT');
    deadline = setTimeout(send, graceMs, 'SIGKILL');
  };
  signal?.addEventListener('abort', stop);
  child.once('exit', () => {
    child.stdio[3]?.destroy();
    // Workers that outlive a crashed runner would hold its output open.
    if (detached) signalGroup(child, strays);
  });

  const ended = once(child, 'close')
    .then(() => child.exitCode ?? 1)
    .finally(() => {
      signal?.removeEventListener('abort', stop);
      clearTimeout(deadline);
    });
  return { child, ended };
}
