/** What the reporter inside Playwright tells the grader. */
import type { Place } from '../result.ts';

export interface Fault {
  message: string;
  place?: Place;
}

/** One run of one test. */
export interface Attempt {
  /** The same for one test under every check. */
  id: string;
  title: string;
  place: Place;
  status: 'passed' | 'failed' | 'timedOut' | 'skipped' | 'interrupted';
  expectsFailure: boolean;
  retries: number;
  /** Those of the test's own body, hooks and fixtures aside. */
  assertions: number;
  /** Its fixtures and their requests, such as `Fixture "order"` and `GET /cart`. */
  setUp: string[];
  errors: Fault[];
  trace?: string;
}

export type RunEvent =
  | { type: 'loaded'; projects: string[] }
  | {
      type: 'begin';
      project: string;
      test: string;
      title: string;
      place: Place;
    }
  | { type: 'end'; project: string; test: string; attempt?: Attempt }
  | { type: 'error'; project?: string; fault: Fault };

export const EVENT_PREFIX = 'surefoot-grade ';
