/** What the code inside Playwright's processes tells the verifier. */
import type { CallKind } from '../../evidence/circumstances.ts';
import type { Probe } from '../../evidence/record.ts';

/** The folders whose code is watched. */
export const WATCHED = ['examples', 'demo-app'];

/** On whose behalf code ran: an attempt at a test, or a file as it loaded. */
export type Owner = { test: string; retry: number; file: string } | string;

/** Something that a test ran under. */
export type Circumstance =
  | { is: 'defaults'; limits: Record<CallKind, number> }
  | { is: 'override'; kind: CallKind; ms: number; stack: string }
  | { is: 'conditions'; text: string; stack: string };

/** A line of the journal, which each process writes to a file of its own. */
export type JournalEntry =
  | { type: 'module'; file: string; probes: Probe[] }
  | { type: 'import'; from: string; file: string }
  | { type: 'reach'; file: string; probe: number; owner: Owner }
  | { type: 'under'; circumstance: Circumstance; owner: Owner }
  | { type: 'read'; input: string; owner: Owner; reader: string | undefined };

export interface RawError {
  message: string;
  stack: string;
  location: { file: string; line: number } | undefined;
}

export interface RawStep {
  title: string;
  subtitle: string | undefined;
  category: string;
  location: { file: string; line: number } | undefined;
  startTime: number;
  duration: number;
  failed: boolean;
  /** The `timeout` given to a `toPass`. */
  retryLimit?: number | undefined;
  steps: RawStep[];
}

/** One attempt at a test, with this machine's paths still in it. */
export interface RawResult {
  id: string;
  title: string;
  project: string;
  file: string;
  line: number;
  retry: number;
  status: 'passed' | 'failed' | 'timedOut' | 'skipped' | 'interrupted';
  declaredErrors: string[] | undefined;
  duration: number;
  /** The test's limit as it ended, after any `setTimeout` or `slow`. */
  timeout: number;
  errors: RawError[];
  steps: RawStep[];
  attachments: {
    name: string;
    contentType: string;
    path: string | undefined;
    base64: string | undefined;
  }[];
}

/** A line that the reporter prints, after `REPORT_PREFIX`. */
export type ReportEvent =
  | { type: 'planned'; tests: { id: string; file: string; project: string }[] }
  | { type: 'begin'; total: number }
  | { type: 'result'; result: RawResult }
  | { type: 'error'; error: RawError }
  | { type: 'end'; shopStopped: boolean };

export const REPORT_PREFIX = 'surefoot-report ';
