import type {
  FullConfig,
  FullResult,
  Reporter,
  Suite,
} from '@playwright/test/reporter';

// #region reporter
export default class SummaryReporter implements Reporter {
  private suite?: Suite;

  onBegin(_config: FullConfig, suite: Suite): void {
    this.suite = suite;
  }

  onEnd(result: FullResult): void {
    const tests = this.suite?.allTests() ?? [];
    console.log(`Summary: ${result.status}, ${tests.length} selected`);
    for (const test of tests) {
      if (test.outcome() !== 'expected') {
        console.log(`- ${test.outcome()}: ${test.title}`);
      }
    }
  }
}
// #endregion
