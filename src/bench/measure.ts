/** Times Node programs, and words a pair of times as a row of the report. */
import path from 'node:path';
import { startNode } from '../system/process.ts';

export interface Program {
  args: string[];
  cwd: string;
  env?: NodeJS.ProcessEnv;
  /** Set where tests are meant to fail, as in an experiment. */
  mayFail?: boolean;
  exitCode?: number;
}

export interface Row {
  work: string;
  against: string;
  /** In seconds. */
  times: [work: number, against: number];
  /** The highest ratio that is acceptable. */
  target: number;
  note?: string;
  /** Set when something other than the ratio is over its limit. */
  missed?: boolean;
}

/** One of the project's commands, in a copy of the course. */
export function command(root: string, ...args: string[]): Program {
  return { cwd: root, args: [path.join(root, 'src/cli/launch.js'), ...args] };
}

/** Gives the seconds that the programs take, one after another. */
export async function time(
  signal: AbortSignal,
  ...programs: Program[]
): Promise<number> {
  const start = performance.now();
  for (const { args, cwd, env, mayFail, exitCode = 0 } of programs) {
    const { child, ended } = startNode(args, {
      cwd,
      env: { ...process.env, ASTRO_TELEMETRY_DISABLED: '1', ...env },
      stdio: ['ignore', 'pipe', 'pipe'],
      signal,
    });
    let output = '';
    for (const stream of [child.stdout, child.stderr]) {
      stream?.on('data', (chunk: Buffer) => (output += chunk.toString()));
    }
    await ended;
    signal.throwIfAborted();
    // A run that ended before any test had run would make the ratio a lie.
    if (
      child.exitCode !== exitCode &&
      !(mayFail && /\d+ (passed|failed)/.test(output))
    ) {
      throw new Error(`node ${args.join(' ')} failed:\n${output.slice(-4000)}`);
    }
  }
  return (performance.now() - start) / 1000;
}

function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;
}

/** The medians of three runs each, taken in turns so that both meet any noise. */
export async function timePair(
  work: () => Promise<number>,
  against: () => Promise<number>,
): Promise<Row['times']> {
  const works: number[] = [];
  const againsts: number[] = [];
  for (let round = 0; round < 3; round++) {
    works.push(await work());
    againsts.push(await against());
  }
  return [median(works), median(againsts)];
}

export function isMet({
  times: [work, against],
  target,
  missed,
}: Row): boolean {
  return work / against <= target && !missed;
}

export function formatRow(row: Row): string {
  const [work, against] = row.times;
  return [
    `${row.work}: ${work.toFixed(1)} s`,
    `  ${row.against}: ${against.toFixed(1)} s`,
    ...(row.note ? [`  ${row.note}`] : []),
    `  ${(work / against).toPrecision(3)}x, for a target of ${row.target}x: ${isMet(row) ? 'met' : 'MISSED'}`,
  ].join('\n');
}
