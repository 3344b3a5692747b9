/** Fresh shops on demand, so that no check sees what another left behind. */
import { spawn } from 'node:child_process';
import path from 'node:path';
import { createInterface } from 'node:readline';

export interface Shops {
  /** Gives the port of a shop that nobody has used. */
  take: () => Promise<number>;
  /** What the shops last printed, if they have stopped of their own accord. */
  failure: () => string | undefined;
  close: () => Promise<void>;
}

export function startShops(root: string): Shops {
  const host = path.join(
    import.meta.dirname,
    `shop-host${path.extname(import.meta.filename)}`,
  );
  const child = spawn(process.execPath, [host], { cwd: root });
  const waiting: ((port: number) => void)[] = [];
  let printed = '';
  let stopped = false;
  child.stderr.on('data', (chunk: Buffer) => {
    printed = (printed + chunk.toString()).slice(-2000);
  });
  child.stdin.on('error', () => undefined);
  createInterface({ input: child.stdout }).on('line', (line) => {
    const port = /listening on http:\S+:(\d+)/.exec(line)?.[1];
    if (port) waiting.shift()?.(Number(port));
  });
  const ended = new Promise<never>((_resolve, reject) => {
    child.on('close', () => {
      stopped = true;
      reject(new Error('The shop has stopped.'));
    });
  });
  const gone = ended.catch(() => undefined);

  function order(): Promise<number> {
    child.stdin.write('\n');
    return new Promise((resolve) => waiting.push(resolve));
  }

  // One is always in the making, so that no test waits for its shop.
  let spare = order();
  return {
    take() {
      const taken = spare;
      spare = order();
      return Promise.race([ended, taken]);
    },
    failure: () => (stopped ? printed.trim() : undefined),
    async close() {
      child.kill('SIGKILL');
      await gone;
    },
  };
}
