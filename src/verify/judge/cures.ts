/** Whether a cure was proven against the same trouble as its failure. */
import type { Proof } from '../../evidence/book.ts';
import type { Pair } from '../../evidence/circumstances.ts';
import type { Place, RunRecord, TestRecord } from '../../evidence/record.ts';
import type { Snippet } from '../../snippets/index.ts';
import type { Claim } from '../cures.ts';
import type { Finding } from '../finding.ts';
import { differencesBetween, type PlacedDifference } from './differences.ts';
import { probesShown, wasReached } from './probes.ts';
import { weaknessOf } from './tests.ts';

/** A snippet with its proof, and the records of the runs that loaded it. */
export interface Half {
  proof: Proof;
  snippet: Snippet | undefined;
  records: RunRecord[];
}

/** A passing test that ran some of the cure, held against the failure. */
interface Trial {
  test: TestRecord;
  job: string;
  differences: PlacedDifference[];
}

function failedTest({ proof, records }: Half): TestRecord | undefined {
  if (proof.kind !== 'fails') return undefined;
  const { file, line, title } = proof.test;
  return records
    .flatMap(({ tests }) => tests)
    .find(
      (test) =>
        test.declaredErrors &&
        test.file === file &&
        test.line === line &&
        test.title === title,
    );
}

/**
 * The fair trials must run every line of the cure between them. So shared code
 * gains nothing from a test that meets the trouble but passes the cure by, and
 * loses nothing by its other users. Gives the trial nearest to filling the gap.
 */
function tryCure(
  { snippet, records }: Half,
  failed: TestRecord,
): { fair: Trial[]; unfair: Trial | undefined } {
  const trouble = failed.ranUnder;
  if (!snippet || !trouble) return { fair: [], unfair: undefined };
  const { file, lines } = snippet;
  const onLoad = records.map((record) => record.reachedOnLoad);
  const probes = probesShown(records[0]?.probes[file] ?? [], lines).filter(
    (probe) => !wasReached(probe, file, ...onLoad),
  );
  const runs = (test: TestRecord, some = probes): number =>
    some.filter((probe) => wasReached(probe, file, test.reached)).length;
  const trials = records.flatMap(({ job, tests }) =>
    tests.flatMap((test): Trial[] => {
      const isSound = test.status === 'passed' && !weaknessOf(test);
      if (!isSound || !test.ranUnder || runs(test) === 0) return [];
      const differences = differencesBetween(trouble, test.ranUnder);
      return [{ test, job, differences }];
    }),
  );
  const fair = trials.filter(({ differences }) => differences.length === 0);
  const reached = fair.map(({ test }) => test.reached);
  const left = probes.filter((probe) => !wasReached(probe, file, ...reached));
  const [unfair] = trials
    .filter(({ test }) => runs(test, left) > 0)
    .toSorted((a, b) => runs(b.test, left) - runs(a.test, left));
  return { fair, unfair };
}

function unfairness(failed: TestRecord, { test, differences }: Trial): Finding {
  const at = ({ file, line }: Place): string => `${file}:${line}`;
  const told = differences.flatMap((one) => [
    `It differs in ${one.what}:`,
    `  the failure had ${one.failure} (${at(one.failureAt ?? failed)})`,
    `  the cure had ${one.cure} (${at(one.cureAt ?? test)})`,
  ]);
  const { file, line } = differences[0]?.cureAt ?? test;
  return {
    file,
    line,
    cause: [
      `The cure, in "${test.title}", did not meet the same trouble as "${failed.title}".`,
      ...told,
    ].join('\n'),
    remedy:
      'Give both the same conditions and limits, in tests that run every line ' +
      'of the cure. If the difference is the point, say why with differs="…".',
  };
}

/** Gives the pair and the jobs that it rests on, or why it is refused. */
export function judgeCure(
  claim: Claim,
  failure: Half,
  cure: Half,
): { pair: Pair; jobs: string[] } | Finding {
  const { lesson, differs } = claim;
  const refuse = (cause: string, remedy: string): Finding => ({
    file: lesson.file,
    line: lesson.line,
    cause,
    remedy,
  });
  const failed = failedTest(failure);
  if (!failed) {
    return refuse(
      `${claim.failure} is not a deliberate failure, so nothing can cure it.`,
      'Name a snippet whose test is marked `test.fail`, or drop `cures`.',
    );
  }
  if (cure.proof.kind === 'fails') {
    return refuse(
      `${claim.cure} fails on purpose, so it is no cure.`,
      'Put `cures` on the snippet that passes.',
    );
  }
  const { fair, unfair } = tryCure(cure, failed);
  if (!unfair && fair.length === 0) {
    return refuse(
      `No passing test runs the lines of ${claim.cure}, so it is not shown to cure anything.`,
      'Put `cures` on a region that holds the passing test, or code that the test calls.',
    );
  }
  if (unfair && differs === undefined) return unfairness(failed, unfair);
  if (!unfair && differs !== undefined) {
    return refuse(
      `\`differs\` is given, but ${claim.cure} ran under the same conditions and limits as its failure.`,
      'Drop `differs`.',
    );
  }
  const pair: Pair = {
    lesson: lesson.slug,
    failure: claim.failure,
    cure: claim.cure,
    conditions: failed.ranUnder?.conditions.map(({ text }) => text) ?? [],
  };
  if (unfair && differs !== undefined) {
    const how = unfair.differences.map((one) => ({
      what: one.what,
      failure: one.failure,
      cure: one.cure,
    }));
    pair.differs = { reason: differs, in: how };
  }
  return { pair, jobs: (unfair ? [unfair] : fair).map(({ job }) => job) };
}
