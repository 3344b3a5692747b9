/** Runs a list of steps to the end, whichever of them fail. */
import { styleText } from 'node:util';
import { describeError, UsageError } from './command.ts';
import { secondsSince } from './findings.ts';

export interface Step {
  name: string;
  /** Gives an exit code. */
  run: () => Promise<number>;
  /** Neighbours of this kind run two at a time. */
  sideBySide?: boolean;
  /** The steps whose failure would make this one pointless. */
  after?: string[];
  /** Runs only when it is named. */
  onRequest?: boolean;
}

export interface Result {
  name: string;
  outcome: 'passed' | 'failed' | 'skipped';
  /** The time taken, or the reason for skipping. */
  note: string;
}

export function chooseSteps(all: Step[], names: string[]): Step[] {
  const unknown = names.find((name) => !all.some((s) => s.name === name));
  if (unknown !== undefined) {
    throw new UsageError(`There is no step "${unknown}".`);
  }
  return all.filter(({ name, onRequest }) =>
    names.length === 0 ? !onRequest : names.includes(name),
  );
}

export async function runSteps(
  steps: Step[],
  signal: AbortSignal,
  log: (line: string) => void,
): Promise<Result[]> {
  const results = new Map<string, Result>();

  async function runOne({ name, run, after }: Step): Promise<Result> {
    const blocker = [...results.values()].find(
      (result) => result.outcome !== 'passed' && after?.includes(result.name),
    );
    if (blocker) {
      return { name, outcome: 'skipped', note: `needs ${blocker.name}` };
    }

    log(styleText('bold', `\n▶ ${name}`));
    const start = performance.now();
    const code = await run().catch((error: unknown) => {
      if (!signal.aborted) log(describeError(error));
      return 1;
    });
    const outcome = code === 0 ? 'passed' : 'failed';
    return { name, outcome, note: secondsSince(start) };
  }

  const queue = [...steps];
  async function runNext(): Promise<void> {
    const step = queue.shift();
    if (step) results.set(step.name, await runOne(step));
  }
  async function lane(): Promise<void> {
    while (!signal.aborted && queue[0]?.sideBySide) await runNext();
  }

  while (!signal.aborted && queue.length > 0) {
    await (queue[0]?.sideBySide ? Promise.all([lane(), lane()]) : runNext());
  }
  signal.throwIfAborted();
  return steps.flatMap(({ name }) => results.get(name) ?? []);
}

export function formatResults(results: Result[]): string {
  const colours = {
    passed: 'green',
    failed: 'red',
    skipped: 'yellow',
  } as const;
  return results
    .map(
      ({ name, outcome, note }) =>
        `  ${name.padEnd(10)}${styleText(colours[outcome], outcome.padEnd(9))}${note}`,
    )
    .join('\n');
}
