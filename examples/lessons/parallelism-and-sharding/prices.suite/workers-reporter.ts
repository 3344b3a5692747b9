import type { Reporter, TestCase, TestResult } from '@playwright/test/reporter';

/** Prints a line for each attempt, and the worker that made it. */
export default class WorkersReporter implements Reporter {
  onTestEnd(test: TestCase, result: TestResult): void {
    const { retry, status, workerIndex, parallelIndex } = result;
    const name = `${test.parent.title} ${test.title}${retry ? ', retry' : ''}`;
    const worker = ` (workerIndex ${workerIndex}, parallelIndex ${parallelIndex})`;
    console.log(`${name}: ${status}${status === 'skipped' ? '' : worker}`);
  }
}
