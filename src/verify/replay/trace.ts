/**
 * Reads a trace's zip. Its format is not a public API: all that is relied on
 * is declared here, and tests/commands/replay.test.ts pins it on real traces.
 */
import { unzipSync } from 'fflate';
import { VerifyError } from '../error.ts';

const KNOWN_VERSION = 10;

/** The runner's own log. Each browser context has a log beside it. */
export const TEST_LOG = 'test.trace';

/** One event to a line. The `.stacks` entries only repeat the runner's log. */
const LOG = /^[^/]+\.(trace|network)$/;

export interface Call {
  type: 'before';
  callId: string;
  parentId?: string;
  /** In the runner's log, the step's category. */
  method: string;
  title?: string;
  subtitle?: string;
  startTime: number;
  stack?: { file: string; line: number }[];
}

export interface ScreenFrame {
  type: 'screencast-frame';
  pageId: string;
  file: string;
  timestamp: number;
  frameSwapWallTime?: number;
}

/** Times are on one monotonic clock, unless named as wall time. */
export type TraceEvent =
  | Call
  | ScreenFrame
  | {
      type: 'context-options';
      version: number;
      wallTime: number;
      monotonicTime: number;
    }
  | {
      type: 'after';
      callId: string;
      endTime: number;
      error?: unknown;
      attachments?: { name: string; file?: string }[];
    }
  | {
      type: 'frame-snapshot';
      snapshot: {
        callId: string;
        phase: 'before' | 'action' | 'after';
        pageId: string;
        timestamp: number;
      };
    }
  | { type: 'stdout' | 'stderr'; text?: string; base64?: string };

export interface Trace {
  /** By the name of their entry. */
  logs: Map<string, TraceEvent[]>;
  /** The compressed size of every entry, by its name. */
  sizes: Map<string, number>;
  extract: (wanted: (name: string) => boolean) => Record<string, Uint8Array>;
}

function unknownFormat(found: string): VerifyError {
  return new VerifyError(
    `Playwright wrote a trace that cannot be replayed: ${found}, where ` +
      `format ${KNOWN_VERSION} was expected. Install the Playwright that ` +
      'package-lock.json names, or bring src/verify/replay/trace.ts up to date.',
  );
}

function parseLog(bytes: Uint8Array): TraceEvent[] {
  const lines = new TextDecoder().decode(bytes).split('\n').filter(Boolean);
  return lines.map((line) => JSON.parse(line) as TraceEvent);
}

export function readTrace(zip: Uint8Array): Trace {
  const sizes = new Map<string, number>();
  const logs = new Map<string, TraceEvent[]>();
  const extract: Trace['extract'] = (wanted) =>
    unzipSync(zip, {
      filter({ name, size }) {
        sizes.set(name, size);
        return wanted(name);
      },
    });
  try {
    const entries = Object.entries(extract((name) => LOG.test(name)));
    for (const [name, bytes] of entries) logs.set(name, parseLog(bytes));
  } catch (error) {
    throw unknownFormat(`it does not open (${String(error)})`);
  }

  const header = logs.get(TEST_LOG)?.[0];
  if (header?.type !== 'context-options') {
    throw unknownFormat(`it has no ${TEST_LOG} with a header`);
  }
  if (header.version !== KNOWN_VERSION) {
    throw unknownFormat(`it is in format ${header.version}`);
  }
  return { logs, sizes, extract };
}

export function eventsOf<Type extends TraceEvent['type']>(
  events: TraceEvent[],
  type: Type,
): (TraceEvent & { type: Type })[] {
  return events.filter(
    (event): event is TraceEvent & { type: Type } => event.type === type,
  );
}
