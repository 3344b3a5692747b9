/** Tries regular expressions in a worker, which can be stopped. */
import type { Trial } from './regex-guard.ts';

const LIMIT_MS = 2000;

let idle: Worker | undefined;

export function rehearse(trials: Trial[]): Promise<void> {
  const worker =
    idle ??
    new Worker(new URL('./regex-worker.ts', import.meta.url), {
      type: 'module',
    });
  idle = undefined;

  return new Promise((resolve, reject) => {
    let timer: number | undefined;
    const giveUp = (message: string) => {
      clearTimeout(timer);
      worker.terminate();
      reject(new Error(message));
    };
    worker.onerror = () => {
      giveUp('The regular expression could not be tried. Try it again.');
    };
    worker.onmessage = ({ data }) => {
      // Timed from here, so that a slow download is not blamed on the pattern.
      if (data === 'started') {
        timer = window.setTimeout(() => {
          giveUp(
            'This regular expression takes too long, so it was stopped. Look for a repeat inside a repeat, such as (a+)+.',
          );
        }, LIMIT_MS);
        return;
      }
      clearTimeout(timer);
      idle?.terminate();
      idle = worker;
      resolve();
    };
    worker.postMessage(trials);
  });
}
