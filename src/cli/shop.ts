/** Runs the shop for a person to use. The examples start their own. */
import { startNode } from '../system/process.ts';
import { CommandError } from './command.ts';

export interface Shop {
  url: string;
  stop: () => Promise<void>;
  ended: Promise<number>;
}

export async function startShop(
  root: string,
  port: number,
  signal: AbortSignal,
): Promise<Shop> {
  const stopper = new AbortController();
  const stopping = AbortSignal.any([signal, stopper.signal]);
  // The shop watches its input, so it ends even if this process is killed.
  const { child, ended } = startNode(
    ['demo-app/src/main.ts', '--port', String(port), '--stop-with-parent'],
    { cwd: root, stdio: ['pipe', 'pipe', 'inherit'], signal: stopping },
  );

  const listening = new Promise<string>((resolve) => {
    let output = '';
    child.stdout?.on('data', (chunk: Buffer) => {
      output = output.slice(-200) + chunk.toString();
      const url = /listening on (http:\S+)\s/.exec(output)?.[1];
      if (url) resolve(url);
    });
  });
  const url = await Promise.race([listening, ended]);
  if (typeof url !== 'string') {
    throw new CommandError(
      'The shop would not start. Its error is above; put that right in demo-app/.',
    );
  }

  const stop = async () => {
    stopper.abort();
    await ended;
  };
  return { url, stop, ended };
}
