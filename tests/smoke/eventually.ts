import { setTimeout } from 'node:timers/promises';

/** Polls as Playwright's assertions do, and ends with the last failure. */
export async function eventually<Result>(
  check: () => Promise<Result>,
): Promise<Result> {
  const deadline = Date.now() + 20_000;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await setTimeout(50);
    }
  }
}
