/**
 * A reporter that prints the errors of tests marked `test.fail`. Playwright
 * counts such a test as passed, and by itself shows nothing of its error.
 */
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import type {
  Reporter,
  TestCase,
  TestError,
  TestResult,
} from '@playwright/test/reporter';
import { folder } from './folder.cjs';

/** A whole path, so that a config in any folder can spread the main one. */
export const deliberateFailures = path.join(folder, 'deliberate-failures.ts');

/** More than any one lesson has. A wider run gets a count and no errors. */
const MOST_SHOWN = 12;

interface Failure {
  test: TestCase;
  errors: TestError[];
}

function placeOf({ file, line }: { file: string; line: number }): string {
  return `${path.relative(process.cwd(), file)}:${line}`;
}

/** Playwright loses an error's place below a folder such as "kit (1)". */
function sourceOf(error: TestError, test: TestCase): string[] {
  if (error.snippet && error.location) {
    return [error.snippet, `at ${placeOf(error.location)}`];
  }
  const { file } = test.location;
  const rest = error.stack?.split(`${path.basename(file)}:`)[1];
  const line = Number.parseInt(rest ?? '');
  if (!line) return [];
  const code = readFileSync(file, 'utf8').split('\n')[line - 1] ?? '';
  return [`> ${line} | ${code}`, `at ${placeOf({ file, line })}`];
}

/** Without colour, so that red is left to the failures that nobody meant. */
function describeError(error: TestError, test: TestCase): string {
  const parts = [error.message ?? error.value, ...sourceOf(error, test)];
  const text = parts
    .filter((part) => part !== undefined)
    .map((part) => stripVTControlCharacters(part).trimEnd())
    .join('\n\n');
  return text.replace(/^(?=.)/gm, '    ');
}

function describe({ test, errors }: Failure): string {
  const heading = `  Failed on purpose: ${test.title} (${placeOf(test.location)})`;
  return [heading, ...errors.map((error) => describeError(error, test))].join(
    '\n\n',
  );
}

export default class DeliberateFailures implements Reporter {
  private readonly failures: Failure[] = [];

  onTestEnd(test: TestCase, { status, errors }: TestResult): void {
    if (test.expectedStatus === 'failed' && status === 'failed') {
      this.failures.push({ test, errors });
    }
  }

  onEnd(): void {
    const count = this.failures.length;
    if (count === 0) return;
    const total =
      count === 1
        ? '  1 test failed on purpose (test.fail), and so counts as passed.'
        : `  ${count} tests failed on purpose (test.fail), and so count as passed.`;
    const parts =
      count > MOST_SHOWN
        ? [`${total}\n  Run one lesson or one file to see their errors.`]
        : [...this.failures.map(describe), total];
    process.stdout.write(`\n${parts.join('\n\n')}\n`);
  }
}
