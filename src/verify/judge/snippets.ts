/** Finds the proof of one snippet of code or data, or why it has none. */
import type { Proof, ProvingTest } from '../../evidence/book.ts';
import type { RunRecord, TestRecord } from '../../evidence/record.ts';
import type { Snippet } from '../../snippets/index.ts';
import type { Finding } from '../finding.ts';
import { probesShown, spans, wasReached, type IndexedProbe } from './probes.ts';
import {
  commandFor,
  commandForFile,
  failingLine,
  faultOf,
  weaknessOf,
  type ReadLines,
} from './tests.ts';

/** A proof, the jobs whose records it rests on, or the reasons for neither. */
export type Judgement = { proof: Proof; jobs: string[] } | Finding[];

interface Witness {
  test: TestRecord;
  record: RunRecord;
}

const CODE = /\.[cm]?[jt]sx?$/;

function provingTest({ test, record }: Witness): ProvingTest {
  const { title, file, line, durationMs, assertions, replay } = test;
  const command = commandFor(test, record);
  return { title, file, line, durationMs, assertions, command, replay };
}

function loadedProof({ job }: RunRecord): Judgement {
  const how = { as: 'loaded', command: commandForFile(job) } as const;
  return { proof: { kind: 'ran', how }, jobs: [job] };
}

/** Whether the runner itself ran all of it: a config, say, or a reporter. */
export function ranInRunner(
  { file, lines }: Snippet,
  record: RunRecord,
): boolean {
  const probes = record.probes[file];
  return (
    probes !== undefined &&
    record.configFiles.includes(file) &&
    probesShown(probes, lines).every((probe) =>
      wasReached(probe, file, record.reachedOnLoad),
    )
  );
}

function neverRan(
  snippet: Snippet,
  missed: IndexedProbe[],
  where = 'a passing test that asserts something',
): Finding[] {
  const firstShown = snippet.lines[0] ?? 1;
  const lines = [
    ...new Set(missed.map((probe) => Math.max(probe.line, firstShown))),
  ];
  const [line = firstShown] = lines;
  const which = lines.length > 1 ? `Lines ${lines.join(', ')}` : `Line ${line}`;
  return [
    {
      file: snippet.file,
      line,
      cause: `${which} never ran in ${where}.`,
      remedy: 'Add a test that gets there, or take the code out of the region.',
    },
  ];
}

function missedBy(
  witnesses: Witness[],
  probes: IndexedProbe[],
  file: string,
): IndexedProbe[] {
  const reached = witnesses.flatMap(({ test, record }) => [
    test.reached,
    record.reachedOnLoad,
  ]);
  return probes.filter((probe) => !wasReached(probe, file, ...reached));
}

function proveFailure(
  snippet: Snippet,
  probes: IndexedProbe[],
  witness: Witness,
): Judgement {
  const { file, lines } = snippet;
  const { test, record } = witness;
  const [error] = test.errors;
  const line = error?.frames.find(
    (frame) => frame.file === file && lines.includes(frame.line),
  )?.line;
  if (!error || line === undefined) {
    return [
      {
        file: test.file,
        line: failingLine(test) ?? test.line,
        cause: `The test "${test.title}" fails at a line that the snippet does not show.`,
        remedy: 'Widen the region, so that the reader sees where it fails.',
      },
    ];
  }
  const body = probes.find((one) => one.kind === 'test' && spans(one, line));
  const missed = missedBy([witness], probes, file);
  const isCutOff = (probe: IndexedProbe): boolean =>
    probe.line > line && body !== undefined && spans(body, probe.line);
  const dead = missed.filter((probe) => !isCutOff(probe));
  if (dead.length > 0) return neverRan(snippet, dead, 'the test that fails');
  const unreached = lines.filter((shown) =>
    missed.some((probe) => spans(probe, shown)),
  );
  // Soft assertions leave more than one.
  const message = test.errors.map((one) => one.message).join('\n\n');
  return {
    proof: {
      kind: 'fails',
      test: provingTest(witness),
      error: { ...error, message },
      line,
      unreached,
    },
    jobs: [record.job],
  };
}

/** Starts from the tests shown, and adds others until every line has run. */
function provePassing(
  snippet: Snippet,
  probes: IndexedProbe[],
  shown: Witness[],
  others: Witness[],
): Judgement {
  const chosen = [...shown];
  const missedWith = (...more: Witness[]): IndexedProbe[] =>
    missedBy([...chosen, ...more], probes, snippet.file);
  while (missedWith().length > 0) {
    const left = others.map((witness) => missedWith(witness).length);
    const fewest = Math.min(...left);
    const best = others[left.indexOf(fewest)];
    if (!best || fewest === missedWith().length) {
      return neverRan(snippet, missedWith());
    }
    chosen.push(best);
  }
  return {
    proof: { kind: 'passes', tests: chosen.map(provingTest) },
    jobs: chosen.map(({ record }) => record.job),
  };
}

function filteredOut(file: string, line: number): Finding {
  return {
    file,
    line,
    cause: 'This test was filtered out of the run.',
    remedy:
      'Look for a `grep`, `testIgnore` or `testMatch` in the config, ' +
      'or a condition around the test.',
  };
}

/** `records` are those of the spec files that loaded or read the snippet's. */
export function judgeSnippet(
  snippet: Snippet,
  records: RunRecord[],
  readLines: ReadLines,
): Judgement {
  const { file, lines } = snippet;
  const firstShown = lines[0] ?? 1;
  // A set-up project's tests stand in the record of every file that needs them.
  const witnesses = [
    ...new Map(
      records.flatMap((record) =>
        record.tests.map((test): [string, Witness] => [
          test.file + test.id,
          { test, record },
        ]),
      ),
    ).values(),
  ];
  const faultsOf = ({ test, record }: Witness): Finding[] =>
    [faultOf(test, record, readLines) ?? weaknessOf(test) ?? []].flat();
  const sound = witnesses.filter((witness) => faultsOf(witness).length === 0);
  const passing = sound.filter(({ test }) => test.status === 'passed');

  const [loaded] = records;
  if (!loaded || (!CODE.test(file) && !sound[0])) {
    if (file.endsWith('.spec.ts')) return [filteredOut(file, firstShown)];
    const cause = 'No passing test loads or reads this file, so it never ran.';
    const remedy = 'Use it from a test in a `.spec.ts` file under examples/.';
    return [{ file, line: firstShown, cause, remedy }];
  }
  if (!CODE.test(file)) return loadedProof(sound[0]?.record ?? loaded);

  const asConfig = sound.find(({ record }) => ranInRunner(snippet, record));
  if (asConfig) return loadedProof(asConfig.record);
  const probes = probesShown(loaded.probes[file] ?? [], lines);

  // A region may hold whole tests, or lie inside of one.
  const declarations = (loaded.probes[file] ?? []).filter(
    (probe) => probe.kind === 'test' && lines.some((at) => spans(probe, at)),
  );
  const testsAt = (declaration: (typeof declarations)[number]): Witness[] =>
    witnesses.filter(
      ({ test }) => test.file === file && spans(declaration, test.line),
    );
  const shown = declarations.flatMap(testsAt);
  const faults = [
    ...declarations
      .filter((declaration) => testsAt(declaration).length === 0)
      .map(({ line }) => filteredOut(file, line)),
    ...shown.flatMap(faultsOf),
  ];
  if (faults.length > 0) return faults;

  const failing = shown.filter(({ test }) => test.declaredErrors);
  if (failing[0]) {
    if (declarations.length === 1 && failing.length === shown.length) {
      return proveFailure(snippet, probes, failing[0]);
    }
    const cause = 'A deliberate failure shares its snippet with another test.';
    const remedy = 'Give it a region of its own, so that nobody copies it.';
    return [{ file, line: failing[0].test.line, cause, remedy }];
  }

  const passed = provePassing(snippet, probes, shown, passing);
  if (!Array.isArray(passed) || shown.length > 0) return passed;
  // Code outside any test, such as a page object, may be where a test fails.
  const failed = sound
    .filter(({ test }) => test.declaredErrors)
    .map((witness) => proveFailure(snippet, probes, witness))
    .find((judgement) => !Array.isArray(judgement));
  return failed ?? passed;
}
