/** A Playwright reporter that passes each result on to the verifier. */
import { connect } from 'node:net';
import type {
  Reporter,
  Suite,
  TestCase,
  TestError,
  TestResult,
  TestStep,
} from '@playwright/test/reporter';
import {
  REPORT_PREFIX,
  type RawError,
  type RawStep,
  type ReportEvent,
} from './events.ts';

function send(event: ReportEvent): void {
  process.stdout.write(`\n${REPORT_PREFIX}${JSON.stringify(event)}\n`);
}

function rawError(error: TestError): RawError {
  return {
    message: error.message ?? error.value ?? 'An error with no message',
    stack: error.stack ?? '',
    location: error.location,
  };
}

/** An assertion with a message of its own has that for a title. */
function retryLimitOf({
  category,
  title,
  params,
}: TestStep): number | undefined {
  const mayRetry = /^Expect "(soft |not )*toPass"|^(?!Expect ")/.test(title);
  if (category !== 'expect' || !mayRetry) return undefined;
  const options = params?.expected as { timeout?: unknown } | undefined;
  return typeof options?.timeout === 'number' ? options.timeout : undefined;
}

function rawStep(step: TestStep): RawStep {
  return {
    title: step.title,
    subtitle: step.subtitle,
    category: step.category,
    location: step.location,
    startTime: step.startTime.getTime(),
    duration: step.duration,
    failed: step.error !== undefined,
    retryLimit: retryLimitOf(step),
    steps: step.steps.map(rawStep),
  };
}

/** The file that was run, which need not be the one that declares the test. */
function specFileOf(test: TestCase): string {
  let suite: Suite | undefined = test.parent;
  while (suite && suite.type !== 'file') suite = suite.parent;
  return suite?.location?.file ?? test.location.file;
}

function identify(test: TestCase) {
  const project = test.parent.project()?.name ?? '';
  return { id: test.id, file: specFileOf(test), project };
}

function refusesConnection(address: string): Promise<boolean> {
  const { hostname, port } = new URL(address);
  return new Promise((resolve) => {
    const socket = connect(Number(port), hostname, () => {
      socket.end();
      resolve(false);
    });
    socket.on('error', () => {
      resolve(true);
    });
  });
}

export default class EvidenceReporter implements Reporter {
  private readonly shopChecks: Promise<boolean>[] = [];

  /** Sees every test of the run, before a shard takes its share. */
  preprocess({ suite }: { suite: Suite }): Promise<void> {
    send({ type: 'planned', tests: suite.allTests().map(identify) });
    return Promise.resolve();
  }

  onBegin(_config: unknown, suite: Suite): void {
    send({ type: 'begin', total: suite.allTests().length });
  }

  onTestEnd(test: TestCase, result: TestResult): void {
    // A dead shop could give a deliberate failure the very error it declares.
    // Only failures are followed up: a skipped test starts no worker, and so
    // Playwright may be closing the shop before a connection can be made.
    const shop = process.env.SHOP_URL;
    const hasFailed = ['failed', 'timedOut'].includes(result.status);
    if (shop && hasFailed) this.shopChecks.push(refusesConnection(shop));

    const declaredErrors = result.annotations.flatMap((note) =>
      note.type === 'fail' && note.description ? [note.description] : [],
    );
    send({
      type: 'result',
      result: {
        ...identify(test),
        title: test.title,
        line: test.location.line,
        retry: result.retry,
        status: result.status,
        declaredErrors:
          test.expectedStatus === 'failed' ? declaredErrors : undefined,
        duration: result.duration,
        timeout: test.timeout,
        errors: result.errors.map(rawError),
        steps: result.steps.map(rawStep),
        attachments: result.attachments.map((attachment) => ({
          name: attachment.name,
          contentType: attachment.contentType,
          path: attachment.path,
          base64: attachment.body?.toString('base64'),
        })),
      },
    });
  }

  /** What comes from no test is the shop's, and may explain why it stopped. */
  onStdErr(chunk: string | Buffer, test?: TestCase): void {
    if (!test) process.stderr.write(chunk);
  }

  onError(error: TestError): void {
    send({ type: 'error', error: rawError(error) });
  }

  async onEnd(): Promise<void> {
    const checks = await Promise.all(this.shopChecks);
    send({ type: 'end', shopStopped: checks.includes(true) });
  }

  printsToStdio(): boolean {
    return true;
  }
}
