/**
 * Reports a replayed run as the experiment counts it: a failure is a failure,
 * also in a test that is marked `test.fail`.
 */
import { stripVTControlCharacters } from 'node:util';
import type {
  FullResult,
  Reporter,
  TestCase,
  TestError,
  TestResult,
} from '@playwright/test/reporter';

export default class LabReporter implements Reporter {
  private passed = 0;
  private failed = 0;

  onTestEnd(test: TestCase, result: TestResult): void {
    const passed = result.status === 'passed';
    this[passed ? 'passed' : 'failed'] += 1;
    const seconds = (result.duration / 1000).toFixed(1);
    console.log(`${passed ? 'Passed' : 'Failed'}: ${test.title} (${seconds}s)`);
    for (const error of result.errors) this.print(error);
    for (const { name, path } of result.attachments) {
      if (name === 'trace' && path) {
        console.log(`npx playwright show-trace "${path}"\n`);
      }
    }
  }

  onError(error: TestError): void {
    this.failed += 1;
    this.print(error);
  }

  onEnd(result: FullResult): Promise<Pick<FullResult, 'status'>> {
    if (result.status === 'interrupted') return Promise.resolve(result);
    const passed = this.passed > 0 && this.failed === 0;
    return Promise.resolve({ status: passed ? 'passed' : 'failed' });
  }

  private print({ message, value, snippet }: TestError): void {
    const text = [message ?? value, snippet].filter(Boolean).join('\n');
    console.log(
      `\n${process.stdout.isTTY ? text : stripVTControlCharacters(text)}\n`,
    );
  }
}
