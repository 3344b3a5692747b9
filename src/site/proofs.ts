/** What can be read off proofs: their tests, their time, their totals. */
import type { Book, ProvingTest } from '../evidence/book.ts';
import type { ShownSnippet } from './evidence.ts';
import { LessonError } from './lesson-error.ts';

export function testsOf(proof: ShownSnippet['proof']): ProvingTest[] {
  if (proof.kind === 'passes') return proof.tests;
  return proof.kind === 'fails' ? [proof.test] : [];
}

/** How long its tests or its command took; nothing while it is pending. */
export function durationOf({ key, proof }: ShownSnippet): number | undefined {
  if (proof.kind === 'pending') return undefined;
  if (proof.kind === 'ran' && proof.how.as === 'command') {
    return proof.how.durationMs;
  }
  const tests = testsOf(proof);
  if (tests.length === 0) {
    throw new LessonError(
      `${key} has no time, as it is neither a test nor a command. Measure one that is.`,
    );
  }
  return tests.reduce((sum, test) => sum + test.durationMs, 0);
}

export function totalsOf(
  book: Book,
): Record<'snippetsRun' | 'failures' | 'tests' | 'experimentRuns', number> {
  const proofs = Object.values(book.snippets);
  const tests = proofs
    .flatMap(testsOf)
    .map(({ file, line, title }) => `${file}:${line} ${title}`);
  return {
    snippetsRun: proofs.filter(({ kind }) => kind !== 'checked').length,
    failures: proofs.filter(({ kind }) => kind === 'fails').length,
    tests: new Set(tests).size,
    experimentRuns: Object.values(book.experiments).flatMap(({ runs }) => runs)
      .length,
  };
}
