/** Rewrites a trace for publishing: smaller, and with nothing of this machine. */
import { isUtf8 } from 'node:buffer';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { zipSync, type Zippable } from 'fflate';
import type { Scrub } from '../run/scrub.ts';
import { eventsOf, TEST_LOG, type Trace, type TraceEvent } from './trace.ts';

const SOURCE = /^(examples|demo-app)\/.*\.[cm]?[jt]sx?$/;

const ZIP_DATE = new Date(2000, 0);

/**
 * In a folder such as "/home/course (1)", Playwright takes the path up to the
 * bracket for the name of a function, and the rest for the file.
 */
function mendFrame(root: string, value: object): object {
  const { function: name, ...frame } = value as Record<string, unknown>;
  if (typeof name !== 'string' || typeof frame.file !== 'string') return value;
  if (!root.startsWith(`${name} (`)) return value;
  const rest = root.slice(`${name} (`.length) + path.sep;
  return { ...frame, file: frame.file.split(rest).at(-1) };
}

/** Output that was written as bytes is in base64, where no search finds it. */
function decodeOutput(event: TraceEvent): TraceEvent {
  if (!('base64' in event) || !event.base64) return event;
  const { base64, ...rest } = event;
  return { ...rest, text: Buffer.from(base64, 'base64').toString() };
}

export function redactTrace(root: string, trace: Trace, redact: Scrub): Trace {
  function clean(value: unknown): unknown {
    if (typeof value === 'string') return redact(value);
    if (Array.isArray(value)) return value.map(clean);
    if (typeof value !== 'object' || value === null) return value;
    const fields = Object.entries(mendFrame(root, value));
    return Object.fromEntries(
      fields.map(([key, one]) => [
        key,
        key === 'file' && typeof one === 'string'
          ? redact(one).replaceAll(path.sep, '/')
          : clean(one),
      ]),
    );
  }
  const logs = [...trace.logs].map(([name, log]): [string, TraceEvent[]] => [
    name,
    clean(log.map(decodeOutput)) as TraceEvent[],
  ]);
  return { ...trace, logs: new Map(logs) };
}

/** The viewer finds a file's text by a digest of the path in the stack. */
function sourceEntries(root: string, log: TraceEvent[]): Zippable {
  const files = eventsOf(log, 'before')
    .flatMap(({ stack = [] }) => stack.map(({ file }) => file))
    .filter((file) => SOURCE.test(file));
  return Object.fromEntries(
    [...new Set(files)]
      .filter((file) => existsSync(path.join(root, file)))
      .map((file) => [
        `src/${createHash('sha1').update(file).digest('hex')}${path.extname(file)}`,
        readFileSync(path.join(root, file)),
      ]),
  );
}

/** Leaves out the screenshot that only playwright.config.ts asked for. */
function withOwnAttachments(log: TraceEvent[]): TraceEvent[] {
  const written = new Set(
    eventsOf(log, 'before').flatMap(({ callId, stack }) =>
      stack?.length ? [callId] : [],
    ),
  );
  return log.map((event) => {
    if (event.type !== 'after' || written.has(event.callId)) return event;
    const attachments = event.attachments?.filter(
      ({ name }) => name !== 'screenshot',
    );
    return { ...event, attachments };
  });
}

/** The viewer takes a browser call's stack from the browser's log. */
function withStacks(log: TraceEvent[], testLog: TraceEvent[]): TraceEvent[] {
  const stacks = new Map(
    eventsOf(testLog, 'before').map(({ callId, stack }) => [callId, stack]),
  );
  return log.map((event) =>
    event.type === 'before'
      ? { ...event, stack: event.stack ?? stacks.get(event.callId) }
      : event,
  );
}

/** Of the screencast, only `frames` are kept. `trace` is already redacted. */
export function packTrace(
  root: string,
  trace: Trace,
  frames: Record<string, Uint8Array>,
  redact: Scrub,
): Uint8Array {
  const testLog = withOwnAttachments(trace.logs.get(TEST_LOG) ?? []);
  const isKept = (event: TraceEvent): boolean =>
    event.type !== 'screencast-frame' || event.file in frames;
  const attached = new Set(
    eventsOf(testLog, 'after').flatMap(({ attachments = [] }) =>
      attachments.map(({ file }) => file),
    ),
  );

  // Only entries of a known kind are published.
  const entries = sourceEntries(root, testLog);
  for (const [name, log] of new Map(trace.logs).set(TEST_LOG, testLog)) {
    const lines = withStacks(log.filter(isKept), testLog).map((event) =>
      JSON.stringify(event),
    );
    entries[name] = Buffer.from(lines.join('\n'));
  }
  const contents = trace.extract(
    (name) => name.startsWith('resources/') || attached.has(name),
  );
  for (const [name, bytes] of Object.entries({ ...contents, ...frames })) {
    entries[name] = isUtf8(bytes)
      ? Buffer.from(redact(Buffer.from(bytes).toString()))
      : [bytes, { level: 0 }];
  }
  return zipSync(entries, { mtime: ZIP_DATE });
}
