/** Every failure that the lessons show, with what explains it. */
import { snippetKey } from '../../evidence/book.ts';
import type { CourseLesson } from '../course.ts';
import type { Evidence } from '../evidence.ts';
import { lessonContents } from '../lesson-contents.ts';
import { LessonError } from '../lesson-error.ts';
import { runsOf } from '../statistics.ts';
import {
  citedFigure,
  Faults,
  fileOf,
  subjectOf,
  type Figure,
} from './citations.ts';
import { errorsInOutput, fold } from './messages.ts';

export interface Failure {
  lesson: CourseLesson;
  /** Of its figure. An experiment that is only quoted in a sentence has none. */
  anchor?: string;
  /** Of an entry that may be pending: what the book knows its figure by. */
  subject?: string;
  /** Empty while the evidence is pending. */
  messages: string[];
  explanation:
    | { kind: 'entry'; cause: string; fix: string }
    | { kind: 'experiment'; question: string; conclusion: string }
    | { kind: 'command'; command: string };
}

/** Gives nothing while the evidence is pending. */
function messagesOf(figure: Figure): string[] | undefined {
  if (figure.kind === 'experiment') {
    const runs = runsOf(figure.result, figure.variant);
    return runs.length > 0
      ? runs.flatMap(({ error }) => error ?? [])
      : undefined;
  }
  const { proof } = figure.snippet;
  if (proof.kind === 'pending') return undefined;
  if (proof.kind === 'fails') return [proof.error.message];
  if (proof.kind !== 'ran' || proof.how.as !== 'command') return [];
  const { exitCode, output } = proof.how;
  if (exitCode === 0) return [];
  const errors = errorsInOutput(output);
  return errors.length > 0 ? errors : output.trim().split('\n').slice(-1);
}

function explained(
  lesson: CourseLesson,
  { from, cause, fix }: CourseLesson['entry']['data']['errors'][number],
  evidence: Evidence,
): Failure {
  const figure = citedFigure(lesson, from, evidence);
  const messages = messagesOf(figure);
  if (messages?.length === 0) {
    throw new LessonError(
      `"errors" has an entry from ${from}, which did not fail. Remove it, or name what does fail.`,
    );
  }
  return {
    lesson,
    anchor: figure.anchor,
    subject: subjectOf(figure),
    messages: fold(messages ?? []),
    explanation: { kind: 'entry', cause, fix },
  };
}

function unexplainedSnippet(
  lesson: CourseLesson,
  key: string,
  evidence: Evidence,
): Failure | undefined {
  const figure = citedFigure(lesson, key, evidence);
  if (figure.kind !== 'snippet') return undefined;
  const { proof, code } = figure.snippet;
  if (proof.kind === 'fails') {
    throw new LessonError(
      `The deliberate failure ${key} has no entry under "errors". Add one, with its "from", "cause" and "fix".`,
    );
  }
  if (proof.kind !== 'ran' || proof.how.as !== 'command') return undefined;
  if (proof.how.exitCode === 0) return undefined;
  return {
    lesson,
    anchor: figure.anchor,
    messages: fold(errorsInOutput(proof.how.output)),
    explanation: { kind: 'command', command: code },
  };
}

function unexplainedRuns(
  lesson: CourseLesson,
  file: string,
  evidence: Evidence,
  cited: Set<string>,
): Failure {
  const { definition, runs } = evidence.experiment(file);
  const { question, conclusion } = definition;
  const messages = runs
    .filter(({ variant }) => !cited.has(`${file}#${variant}`))
    .flatMap(({ error }) => error ?? []);
  const { plates } = lessonContents(lesson.entry.body);
  const isShown = plates.some((plate) => plate.file === file);
  return {
    lesson,
    anchor: isShown ? citedFigure(lesson, file, evidence).anchor : undefined,
    messages: fold(messages),
    explanation: { kind: 'experiment', question, conclusion },
  };
}

/** Those that have an entry come first. */
export function gatherFailures(
  course: CourseLesson[],
  evidence: Evidence,
): { failures: Failure[]; faults: string[] } {
  const faults = new Faults();
  const failures: Failure[] = [];
  // A figure that two lessons show is listed once.
  const cited = new Set<string>();

  for (const lesson of course) {
    for (const entry of lesson.entry.data.errors) {
      cited.add(entry.from.includes('#') ? entry.from : snippetKey(entry.from));
      const failure = faults.collect(fileOf(lesson), () =>
        explained(lesson, entry, evidence),
      );
      if (failure) failures.push(failure);
    }
  }
  for (const lesson of course) {
    const add = (key: string, read: () => Failure | undefined): void => {
      if (cited.has(key)) return;
      cited.add(key);
      const failure = faults.collect(fileOf(lesson), read);
      if (failure?.messages.length) failures.push(failure);
    };
    const { snippets, experiments } = lessonContents(lesson.entry.body);
    for (const { file, region } of snippets) {
      const key = snippetKey(file, region);
      add(key, () => unexplainedSnippet(lesson, key, evidence));
    }
    for (const file of experiments) {
      add(file, () => unexplainedRuns(lesson, file, evidence, cited));
    }
  }
  return { failures, faults: faults.lines };
}
