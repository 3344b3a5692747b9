/** What the runs of an experiment add up to. */
import type {
  ExperimentResult,
  ExperimentRun,
} from '../evidence/experiment.ts';
import { formatPercent, formatTime } from './format.ts';
import { oneOf } from './lesson-error.ts';

export interface Tally {
  runs: number;
  failures: number;
  tests: number;
  medianMs: number;
  msPerTest: number;
}

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const lower = sorted[Math.ceil(sorted.length / 2) - 1] ?? 0;
  const upper = sorted[Math.floor(sorted.length / 2)] ?? 0;
  return (lower + upper) / 2;
}

const Z_95 = 1.959964;

/** The 95% Wilson score interval, which stays honest at 0 and at all. */
export function wilsonInterval(
  failures: number,
  runs: number,
): [number, number] {
  const square = Z_95 ** 2;
  const centre = (failures + square / 2) / (runs + square);
  const spread = Math.sqrt((failures * (runs - failures)) / runs + square / 4);
  const half = (Z_95 * spread) / (runs + square);
  return [
    failures === 0 ? 0 : centre - half,
    failures === runs ? 1 : centre + half,
  ];
}

export function tally(runs: ExperimentRun[]): Tally {
  return {
    runs: runs.length,
    failures: runs.filter((run) => !run.passed).length,
    tests: Math.max(0, ...runs.map((run) => run.tests)),
    medianMs: median(runs.map((run) => run.durationMs)),
    msPerTest: median(runs.map((run) => run.durationMs / (run.tests || 1))),
  };
}

/** The runs of a variant, in one case or in all. Refuses a wrong name. */
export function runsOf(
  { definition, runs }: ExperimentResult,
  variant: string | undefined,
  inCase?: string,
): ExperimentRun[] {
  const nameOf = ({ name }: { name: string }): string => name;
  oneOf('variant', variant, definition.variants.map(nameOf));
  if (inCase !== undefined) oneOf('case', inCase, definition.cases.map(nameOf));
  return runs.filter(
    (run) => run.variant === variant && run.case === (inCase ?? run.case),
  );
}

const STATS = {
  runs: ({ runs }) => String(runs),
  failures: ({ failures }) => String(failures),
  passes: ({ runs, failures }) => String(runs - failures),
  'failure-rate': ({ runs, failures }) => formatPercent(failures / runs),
  'median-time': ({ medianMs }) => formatTime(medianMs),
  'time-per-test': ({ msPerTest }) => formatTime(msPerTest),
} satisfies Record<string, (of: Tally) => string>;

/** Gives nothing when there are no runs to measure yet. */
export function measure(
  runs: ExperimentRun[],
  stat: string,
): string | undefined {
  const name = oneOf(
    'stat',
    stat,
    Object.keys(STATS) as (keyof typeof STATS)[],
  );
  return runs.length > 0 ? STATS[name](tally(runs)) : undefined;
}
