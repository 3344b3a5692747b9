/** Decides a check from what was seen. */
import type { HabitCheck, RunCheck } from './checks.ts';
import { HABITS } from './habits.ts';
import type { Reading } from './lint/index.ts';
import type { Failure } from './result.ts';
import type { Attempt } from './run/events.ts';
import type { Observed } from './run/index.ts';

const CRASH =
  /worker process exited|(Page|Target) crashed|net::ERR_CONNECTION_REFUSED|ECONNREFUSED/i;

/** As a later error, it only tells what the end of a test cut short. */
const CLOSED = /Target page, context or browser has been closed/;

const hasFailed = ({ status }: Attempt): boolean =>
  status === 'failed' || status === 'timedOut';

export const hasCrashed = ({ errors }: Attempt): boolean =>
  errors.some(({ message }) => CRASH.test(message)) ||
  CLOSED.test(errors[0]?.message ?? '');

/** A failure of the sort that noticing a bug brings about. */
export const isCatch = (attempt: Attempt): boolean =>
  hasFailed(attempt) && !attempt.expectsFailure && !hasCrashed(attempt);

export function errorOf({ errors }: Attempt): string {
  // A test's timeout comes first, and the call that it cut short second.
  const shown = errors.slice(0, errors[0]?.place ? 1 : 2);
  const lines = shown
    .flatMap(({ message }) => message.split('\n'))
    .filter((line) => line.trim());
  return lines.slice(0, 14).join('\n');
}

/** Why this is not an honest pass, if it is not. */
function faultOf(attempt: Attempt): Failure | undefined {
  const { title, place, trace } = attempt;
  const fault = (reason: Failure['reason'], text: string): Failure => ({
    reason,
    place,
    message: `The test "${title}" ${text}`,
  });
  if (attempt.expectsFailure) {
    return fault(
      'expects-failure',
      'is marked `test.fail`, which turns a failure into a pass. Remove the mark.',
    );
  }
  if (attempt.retries > 0) {
    return fault(
      'retries',
      'has retries, which hide a failure instead of curing it. Remove them.',
    );
  }
  if (hasFailed(attempt)) {
    return {
      ...fault(
        hasCrashed(attempt) ? 'crashed' : 'test-failed',
        `failed:\n${errorOf(attempt)}`,
      ),
      place: attempt.errors.find((error) => error.place)?.place ?? place,
      trace,
    };
  }
  if (attempt.status !== 'passed') {
    return fault(
      'skipped',
      'was skipped, so it proves nothing. Remove the `skip` or `fixme`.',
    );
  }
  if (attempt.assertions === 0) {
    return fault(
      'no-assertion',
      'asserts nothing. Give it an `expect` that would fail if the shop were broken.',
    );
  }
  return undefined;
}

function judgeBug(
  harm: string,
  { attempts, requests }: Observed,
): Failure | undefined {
  if (attempts.some(isCatch)) return undefined;
  const crashed = attempts.find((one) => hasFailed(one) && !one.expectsFailure);
  if (crashed) {
    const message = `The test "${crashed.title}" crashed, which is not the same as noticing the bug:\n${errorOf(crashed)}`;
    return { reason: 'crashed', message, place: crashed.place };
  }
  const aside =
    requests === 0
      ? '\nNo request reached the shop that had the bug. Use addresses such as "/cart", with no host.'
      : '';
  return {
    reason: 'missed',
    message: `No test failed, although the shop was broken.\n${harm}${aside}`,
    trace: attempts.find(({ trace }) => trace)?.trace,
  };
}

export function judgeRun(
  check: RunCheck,
  observed: Observed,
): Failure | undefined {
  const { attempts } = observed;
  if (attempts.length === 0) {
    return {
      reason: 'empty',
      message: 'The file holds no test. Declare one with `test(title, body)`.',
    };
  }
  if (check.kind === 'bug') return judgeBug(check.harm, observed);
  // A failure in serial mode skips what follows, and is the thing to report.
  const faults = attempts.flatMap((attempt) => faultOf(attempt) ?? []);
  const fault = faults.find(({ reason }) => reason !== 'skipped') ?? faults[0];
  if (!fault || check.conditions === '') return fault;
  return {
    ...fault,
    message: `${fault.message}\nThe shop's conditions were: ${check.conditions}`,
  };
}

export function judgeHabit(
  { habit }: HabitCheck,
  { sightings }: Reading,
): Failure | undefined {
  const found = sightings.filter((one) => one.habit === habit);
  const [first] = found;
  if (!first) return undefined;
  const lines = found
    .slice(0, 5)
    .map(
      ({ file, line, code }) =>
        `${file.split('/').at(-1) ?? file}:${line}  ${code}`,
    );
  if (found.length > lines.length)
    lines.push(`and ${found.length - lines.length} more`);
  return {
    reason: first.isUnreadable ? 'unloadable' : 'habit',
    message: [
      ...lines,
      ...new Set(found.map(({ why }) => why)),
      HABITS[habit].advice,
    ]
      .filter(Boolean)
      .join('\n'),
    place: { file: first.file, line: first.line },
  };
}

export function explainMiss(miss: Failure, { sightings }: Reading): Failure {
  const mock = sightings.find(({ habit }) => habit === 'mocking');
  if (!mock) return miss;
  return {
    ...miss,
    message: `${miss.message}\nYour test mocks part of the shop, and cannot see a bug in what it replaces.`,
    place: { file: mock.file, line: mock.line },
  };
}
