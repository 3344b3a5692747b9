/** Holds an experiment's runs against the conclusion that it declares. */
import type { ExperimentRun } from '../../evidence/experiment.ts';
import type { RunRecord, TestRecord } from '../../evidence/record.ts';
import { lineOfText } from '../experiment.ts';
import type { Finding } from '../finding.ts';
import type { ExperimentJob } from '../jobs.ts';
import { projectName, specOf, type Variant } from '../run/lab-projects.ts';
import { mentions, summary, type ReadLines } from './tests.ts';

function testsOf(
  job: ExperimentJob,
  variant: Variant,
  record: RunRecord,
): TestRecord[] {
  return record.tests.filter(
    ({ file, title }) =>
      file === specOf(job, variant) && title === (variant.test ?? title),
  );
}

function runsOfVariant(
  job: ExperimentJob,
  variant: Variant,
  record: RunRecord,
): ExperimentRun[] {
  const byProject = Map.groupBy(
    testsOf(job, variant, record),
    (test) => test.project,
  );
  return job.definition.cases.flatMap(({ name }) =>
    job.definition.seeds.map((seed) => {
      const tests = byProject.get(projectName(job, name, seed)) ?? [];
      const failed = tests.find((test) => test.status !== 'passed');
      return {
        variant: variant.name,
        case: name,
        seed,
        passed: !failed,
        durationMs: tests.reduce((sum, test) => sum + test.durationMs, 0),
        tests: tests.length,
        error: failed?.errors[0]?.message,
        command: `npm run lab -- ${job.id} --variant "${variant.name}" --case "${name}" --seed ${seed}`,
      };
    }),
  );
}

export function runsOf(job: ExperimentJob, record: RunRecord): ExperimentRun[] {
  return job.definition.variants.flatMap((variant) =>
    runsOfVariant(job, variant, record),
  );
}

/** Each contradiction is its cause, and a run that shows it. */
function contradictionsOf(
  variant: Variant,
  runs: ExperimentRun[],
): [string, ExperimentRun | undefined][] {
  const found: [string, ExperimentRun | undefined][] = [];
  for (const [name, group] of Map.groupBy(runs, (run) => run.case)) {
    const passed = group.filter((run) => run.passed);
    const failed = group.filter((run) => !run.passed);
    const tally = `in the case "${name}", but ${failed.length} of ${group.length} runs failed.`;
    if (variant.passes.includes(name) && failed[0]) {
      const error = summary({ message: failed[0].error ?? '', frames: [] });
      found.push([`is predicted to pass ${tally}\n${error}`, failed[0]]);
    }
    if (variant.fails.includes(name) && passed[0]) {
      found.push([`is predicted to fail ${tally}`, passed[0]]);
    }
    if (variant.mixed.includes(name) && !(passed[0] && failed[0])) {
      found.push([`is predicted to fail at times ${tally}`, group[0]]);
    }
  }
  const other = runs.find(
    (run) => !run.passed && !mentions(run.error ?? '', variant.error ?? ''),
  );
  if (other) {
    const error = summary({ message: other.error ?? '', frames: [] });
    const declared = variant.error ?? '';
    found.push([`should fail only with "${declared}", not:\n${error}`, other]);
  }
  return found;
}

export function contradictions(
  job: ExperimentJob,
  record: RunRecord,
  readLines: ReadLines,
): Finding[] {
  const text = readLines(job.id).join('\n');
  return job.definition.variants.flatMap((variant) => {
    const place = { file: job.id, line: lineOfText(text, variant.name) };
    const runs = runsOfVariant(job, variant, record);
    const isCounted =
      runs.every((run) => run.tests > 0) &&
      testsOf(job, variant, record).every(
        (test) => test.status !== 'skipped' && test.attempts === 1,
      );
    if (!isCounted) {
      return {
        ...place,
        cause: `The variant "${variant.name}" did not run exactly once in every case.`,
        remedy: `Check that ${variant.file} has the test that it names, with no skip and no retries.`,
      };
    }
    return contradictionsOf(variant, runs).map(([cause, run]) => ({
      ...place,
      cause: `The runs contradict the conclusion: "${variant.name}" ${cause}`,
      remedy: `See it with \`${run?.command ?? ''}\`, then mend the test or the conclusion.`,
    }));
  });
}
