/** Decides a task's requirements from what the run on the healthy shop did. */
import escapeRegExp from 'escape-string-regexp';
import type { TaskCheck } from './checks.ts';
import type { Requirement } from './requirement.ts';
import type { Failure } from './result.ts';
import type { Attempt } from './run/events.ts';
import type { Observed } from './run/index.ts';
import type { SeenRequest } from './run/seen-request.ts';

type Of<Kind> = Extract<Requirement, { kind: Kind }>;
type Fixture = Of<'fixtures'>['with'][number];
type Run = Pick<Observed, 'attempts' | 'seen'>;

function matches(pattern: string, text: string): boolean {
  const parts = pattern.split('*').map((part) => escapeRegExp(part));
  return new RegExp(`^${parts.join('.*')}$`).test(text);
}

function missingRequests(
  { requests, inOrder }: Of<'requests'>,
  seen: SeenRequest[],
): string[] {
  let from = 0;
  let after = '';
  return requests.flatMap(({ to, byPage }) => {
    const at = seen.findIndex(
      (one, index) =>
        index >= from && matches(to, one.to) && (one.byPage || !byPage),
    );
    if (at < 0) {
      const sender = byPage ? ' from a page' : '';
      return `The shop never received ${to}${sender}${after}.`;
    }
    if (inOrder) [from, after] = [at + 1, ` after ${to}`];
    return [];
  });
}

function missingTests(
  { atLeast, fromTable }: Of<'tests'>,
  attempts: Attempt[],
): string[] {
  const { length } = attempts;
  if (length < atLeast) {
    return [`The task needs ${atLeast} tests, and only ${length} ran.`];
  }
  const lines = new Set(attempts.map(({ place }) => JSON.stringify(place)));
  return fromTable && lines.size === length
    ? ['Each test is written out by itself.']
    : [];
}

function missingFixtures(
  wanted: Of<'fixtures'>,
  attempts: Attempt[],
): string[] {
  function placeIn({ setUp }: Attempt, { name, sends }: Fixture): number {
    const step = `Fixture "${name}"`;
    const isNamed = attempts.some((one) => one.setUp.includes(step));
    return setUp.findIndex((one) => matches(isNamed ? step : sends, one));
  }
  const isMet = attempts.some((attempt) => {
    const places = wanted.with.map((one) => placeIn(attempt, one));
    return (
      places.every((at, index) => at > (places[index - 1] ?? -1)) &&
      wanted.without.every((one) => placeIn(attempt, one) < 0)
    );
  });
  if (isMet) return [];
  const list = (fixtures: Fixture[], word: string): string =>
    fixtures.map(({ name }) => `\`${name}\``).join(word);
  const without = list(wanted.without, ' or ');
  return [
    `No test was set up with ${list(wanted.with, ' and then ')}${without && ` and without ${without}`}.`,
  ];
}

function shortfallsOf(wanted: Requirement, { attempts, seen }: Run): string[] {
  switch (wanted.kind) {
    case 'requests':
      return missingRequests(wanted, seen);
    case 'tests':
      return missingTests(wanted, attempts);
    case 'fixtures':
      return missingFixtures(wanted, attempts);
    case 'no-page': {
      const opened = seen.find(({ opensPage }) => opensPage);
      return opened ? [`A browser opened a page: ${opened.to}.`] : [];
    }
  }
}

export function judgeTask(
  { requirement }: TaskCheck,
  run: Run,
): Failure | undefined {
  const shortfalls = shortfallsOf(requirement, run);
  if (shortfalls.length === 0) return undefined;
  return {
    reason: 'incomplete',
    message: [...shortfalls, requirement.advice].join('\n'),
  };
}
