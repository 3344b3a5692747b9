import type { Reporter, TestCase, TestResult } from '@playwright/test/reporter';

/** Prints a line for each attempt, and whether it left a trace. */
export default class AttemptsReporter implements Reporter {
  onTestEnd(test: TestCase, result: TestResult): void {
    const { retry, status, workerIndex, attachments } = result;
    const project = test.parent.project()?.name ?? '';
    const traced = attachments.some(({ name }) => name === 'trace');
    console.log(
      `${project}, attempt ${retry + 1}, worker ${workerIndex}: ` +
        `${status}, ${traced ? 'trace kept' : 'no trace'}`,
    );
  }

  onEnd(): void {
    console.log('No more attempts.');
  }
}
