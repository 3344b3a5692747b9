/** A Playwright reporter that passes each result on to the grader. */
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import type { WorkerInfo } from '@playwright/test';
import type {
  Reporter,
  Suite,
  TestCase,
  TestError,
  TestResult,
  TestStep,
} from '@playwright/test/reporter';
import type { Place } from '../result.ts';
import { EVENT_PREFIX, type Fault, type RunEvent } from './events.ts';

/** The grader starts Playwright at the top of the course. */
const root = process.cwd();

function send(event: RunEvent): void {
  process.stdout.write(`\n${EVENT_PREFIX}${JSON.stringify(event)}\n`);
}

function fromRoot(file: string): string {
  return path.relative(root, file).replaceAll(path.sep, '/');
}

function placeOf({ file, line }: Place): Place {
  return { file: fromRoot(file), line };
}

function faultOf({ message, value, location }: TestError): Fault {
  return {
    message: stripVTControlCharacters(
      message ?? value ?? 'An error with no message',
    )
      .replaceAll(`${pathToFileURL(root).href}/`, '')
      .replaceAll(root + path.sep, ''),
    place: location && placeOf(location),
  };
}

function countAssertions(steps: TestStep[]): number {
  return steps.reduce((count, { category, steps: inner }) => {
    if (category === 'hook' || category === 'fixture') return count;
    return count + (category === 'expect' ? 1 : countAssertions(inner));
  }, 0);
}

function fixtureSteps(steps: TestStep[]): string[] {
  return steps.flatMap(({ category, title, subtitle, steps: inner }) =>
    category === 'hook'
      ? []
      : [subtitle ? `${title} ${subtitle}` : title, ...fixtureSteps(inner)],
  );
}

function projectOf(test: TestCase): string {
  return test.parent.project()?.name ?? '';
}

export default class GradeReporter implements Reporter {
  onBegin(_config: unknown, suite: Suite): void {
    send({ type: 'loaded', projects: suite.allTests().map(projectOf) });
  }

  onTestBegin(test: TestCase): void {
    const { id, title, location } = test;
    send({
      type: 'begin',
      project: projectOf(test),
      test: id,
      title,
      place: placeOf(location),
    });
  }

  onTestEnd(test: TestCase, result: TestResult): void {
    const trace = result.attachments.find(({ name }) => name === 'trace')?.path;
    const attempt = {
      // The path begins with the run, the project and the file.
      id: JSON.stringify(test.titlePath().slice(3)),
      title: test.title,
      place: placeOf(test.location),
      status: result.status,
      expectsFailure: test.expectedStatus === 'failed',
      retries: test.retries,
      assertions: countAssertions(result.steps),
      // The first step holds all that comes before the body.
      setUp: fixtureSteps(result.steps[0]?.steps ?? []),
      errors: result.errors.map(faultOf),
      trace: trace && fromRoot(trace),
    };
    // Only a first attempt counts.
    send({
      type: 'end',
      project: projectOf(test),
      test: test.id,
      attempt: result.retry === 0 ? attempt : undefined,
    });
  }

  onError(error: TestError, worker?: WorkerInfo): void {
    send({
      type: 'error',
      project: worker?.project.name,
      fault: faultOf(error),
    });
  }

  printsToStdio(): boolean {
    return true;
  }
}
