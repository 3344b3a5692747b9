/** Whether one test did what its author says that it does. */
import type {
  Probe,
  RunError,
  RunRecord,
  TestRecord,
} from '../../evidence/record.ts';
import type { Finding } from '../finding.ts';
import { suiteOf } from '../jobs.ts';
import { indexed, innermost, spans, wasReached } from './probes.ts';

/** Gives the lines of a file of the course. */
export type ReadLines = (file: string) => string[];

const FAILS_HERE = /\/\/\s*fails here\b/i;

const squeeze = (text: string): string => text.replace(/\s+/g, ' ');

export function mentions(text: string, part: string): boolean {
  return squeeze(text).includes(squeeze(part));
}

export function summary(error: RunError | undefined): string {
  const [head = ''] = (error?.message ?? 'No error').split('\nCall log:');
  return head.split('\n').filter(Boolean).slice(0, 8).join('\n');
}

/** Filters are patterns, so a dot stands for what they or a shell would act on. */
function asArgument(text: string): string {
  const pattern = text.replace(/[*+?^${}()|[\]\\"`%!&<>“”„]/g, '.');
  return /^[\p{L}\p{N}_./:-]+$/u.test(pattern) ? pattern : `"${pattern}"`;
}

export function commandForFile(file: string, suffix = ''): string {
  const name = file.replace(/^examples\//, '');
  const suite = suiteOf(name);
  const config = suite ? `-c ${suite} ` : '';
  const filter = name.slice(suite ? suite.length + 1 : 0) + suffix;
  return `npm run examples -- ${config}${asArgument(filter)}`;
}

export function commandFor(test: TestRecord, record: RunRecord): string {
  const command = commandForFile(test.file, `:${test.line}`);
  const twins = record.tests.filter(
    (other) => other.line === test.line && other.title !== test.title,
  );
  if (twins.length === 0) return command;
  // Tests made in a loop share a line, and one title may begin another.
  const isPrefix = twins.some(({ title }) => title.startsWith(test.title));
  const title = asArgument(test.title).replace(/^"|"$/g, '');
  return `${command} -g " ${title}${isPrefix ? '$' : ''}"`;
}

/** The line of the spec file at which the test failed. */
export function failingLine(test: TestRecord): number | undefined {
  return test.errors[0]?.frames.find(({ file }) => file === test.file)?.line;
}

/** The statement marked `// Fails here`, or else the last of the test. */
function declaredPlace(
  test: TestRecord,
  probes: Probe[],
  lines: string[],
): { place: Probe; marked: boolean } | undefined {
  const body = innermost(probes, test.line);
  if (!body) return undefined;
  const statements = probes
    .filter((probe) => probe !== body && probe.kind === 'statement')
    .filter((probe) => probe.line >= body.line && probe.endLine <= body.endLine)
    .toSorted((a, b) => a.line - b.line || b.endLine - a.endLine);
  const marker =
    lines.findIndex(
      (text, index) => spans(body, index + 1) && FAILS_HERE.test(text),
    ) + 1;
  if (marker > 0) {
    const hasOwnLine = lines[marker - 1]?.trimStart().startsWith('//');
    const place = hasOwnLine
      ? statements.find((probe) => probe.line > marker)
      : innermost(statements, marker);
    return place && { place, marked: true };
  }
  const end = Math.max(...statements.map((probe) => probe.endLine));
  const place = statements.find((probe) => probe.endLine === end);
  return place && { place, marked: false };
}

function misplacedFailure(
  test: TestRecord,
  record: RunRecord,
  readLines: ReadLines,
): string | undefined {
  const probes = record.probes[test.file] ?? [];
  const declared = declaredPlace(test, probes, readLines(test.file));
  if (!declared) return 'in a place that it does not declare';
  const { place, marked } = declared;
  const isThere = test.errors[0]?.frames.some(
    ({ file, line }) => file === test.file && spans(place, line),
  );
  // The last statement may be a block, whose own end must then be reached.
  const stoppedShort = indexed(probes).some(
    (probe) =>
      spans(place, probe.line) &&
      probe.line > (failingLine(test) ?? 0) &&
      !wasReached(probe, test.file, test.reached),
  );
  if (isThere && (marked || !stoppedShort)) return undefined;
  return stoppedShort && isThere
    ? 'before the end of its last statement'
    : `at another place than line ${place.line}`;
}

/** What is wrong with a test whether or not a lesson shows it. */
export function faultOf(
  test: TestRecord,
  record: RunRecord,
  readLines: ReadLines,
): Finding | undefined {
  const name = `"${test.title}"`;
  const rerun = `Run \`${commandFor(test, record)}\``;
  const error = summary(test.errors[0]);
  const fault = (cause: string, remedy: string): Finding => ({
    file: test.file,
    line: failingLine(test) ?? test.line,
    cause,
    remedy,
  });

  if (test.status === 'skipped') return undefined;
  if (test.status === 'interrupted') {
    return fault(`The test ${name} was interrupted.`, 'Verify again.');
  }
  const declared = test.declaredErrors;
  if (!declared && test.status !== 'passed') {
    return fault(
      `The test ${name} failed:\n${error}`,
      `${rerun}, then mend the example, or the change in the shop that broke it.`,
    );
  }
  if (declared && test.status === 'passed') {
    return fault(
      `The test ${name} is meant to fail, but it passed.`,
      'Have the shop force the failure with a condition, or drop `test.fail`.',
    );
  }
  if (test.attempts > 1) {
    return fault(
      `The test ${name} ${declared ? 'failed as declared' : 'passed'} only on a retry.`,
      'Remove the retries, and mend what makes the first attempt go wrong.',
    );
  }
  if (!declared) return undefined;

  if (declared.length === 0) {
    return fault(
      `The test ${name} is meant to fail, but does not say with which error.`,
      "Declare it: `test.fail(true, 'text that the error contains')`.",
    );
  }
  const isDeclared =
    test.status === 'failed' &&
    declared.every((text) =>
      test.errors.some((e) => mentions(e.message, text)),
    ) &&
    test.errors.every((e) =>
      declared.some((text) => mentions(e.message, text)),
    );
  if (!isDeclared) {
    return fault(
      `The test ${name} is meant to fail with "${declared.join('", "')}", ` +
        `but failed with another error:\n${error}`,
      `${rerun}, then mend the example or the error that it declares.`,
    );
  }
  const misplaced = misplacedFailure(test, record, readLines);
  if (!misplaced) return undefined;
  return fault(
    `The test ${name} failed with the declared error, but ${misplaced}.`,
    'It must fail at its last statement, or at one marked `// Fails here`.',
  );
}

/** Why a test without fault still proves nothing, if it does not. */
export function weaknessOf(test: TestRecord): Finding | undefined {
  const { file, line, title } = test;
  if (test.status === 'skipped') {
    const cause = `The test "${title}" was skipped.`;
    return { file, line, cause, remedy: 'Remove the `skip` or `fixme`.' };
  }
  if (test.status !== 'passed' || test.assertions > 0) return undefined;
  return {
    file,
    line,
    cause: `The test "${title}" asserts nothing.`,
    remedy: 'End it with an `expect` that would fail if the shop were broken.',
  };
}
