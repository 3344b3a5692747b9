/** The order of the course, for the kit as well, which has no lessons to read it from. */
import type { Exercise } from './exercise.ts';

/** A unit test holds the exercises that this gives to the order of the site. */
const LESSONS = [
  'first-test',
  'testing-pyramid',
  'choosing-journeys',
  'locators',
  'assertions',
  'forms-and-input',
  'tabs-frames-dialogs',
  'auto-waiting',
  'hard-waits',
  'waiting-for-responses',
  'readiness',
  'timeouts',
  'controlling-time',
  'page-objects',
  'refactoring-page-objects',
  'fixtures',
  'test-data',
  'data-driven-tests',
  'authentication',
  'global-setup',
  'configuration',
  'flakiness',
  'race-conditions',
  'test-isolation',
  'debugging',
  'retries-and-quarantine',
  'mocking',
  'api-testing',
  'realtime',
  'visual-testing',
  'accessibility',
  'devices-and-locales',
  'performance-budgets',
  'parallelism-and-sharding',
  'continuous-integration',
  'testing-your-tests',
  'migrating-from-cypress',
  'maintaining-a-suite',
];

/** One of an unknown lesson follows the rest, and one that hides its bugs comes last. */
export function inCourseOrder(exercises: Exercise[]): Exercise[] {
  const rank = ({ lesson }: Exercise): number =>
    LESSONS.includes(lesson) ? LESSONS.indexOf(lesson) : LESSONS.length;
  return exercises.toSorted(
    (a, b) => Number(a.hidesBugs) - Number(b.hidesBugs) || rank(a) - rank(b),
  );
}
