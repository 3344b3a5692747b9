/** One run of `playwright test`, and everything that it reported. */
import { mkdtempSync } from 'node:fs';
import path from 'node:path';
import type { RunError, TestRecord } from '../../evidence/record.ts';
import { VerifyError } from '../error.ts';
import {
  REPORT_PREFIX,
  type RawResult,
  type ReportEvent,
} from '../recorder/events.ts';
import { playwrightFolder } from '../tools.ts';
import type { RunContext } from './context.ts';
import type { Journal } from './journal.ts';
import { RECORDER_FOLDER, runRecorded } from './process.ts';
import { fromRoot, toRunError } from './scrub.ts';

export interface PlaywrightRequest {
  config: string;
  specs: string[];
  arguments?: string[];
  env?: NodeJS.ProcessEnv;
  /** Called as each attempt ends, so that its work overlaps with the run. */
  record: (result: RawResult) => TestRecord;
}

export interface PlaywrightRun {
  planned: { id: string; file: string; project: string }[];
  tests: TestRecord[];
  /** Errors outside any test. */
  errors: RunError[];
  journal: Journal;
}

const STACK_FRAME = /^(\[WebServer\])?\s+at /;

/** Playwright reads each file argument as a regular expression. */
function fileFilter(file: string): string {
  return `/${file.replace(/[.*+?^${}()|[\]\\]/g, '\\$&')}$`;
}

function refuseBrokenBrowser(tests: TestRecord[]): void {
  const error = tests
    .flatMap((test) => test.errors)
    .find(({ message }) => /^(\w*Error: )?browserType\.launch:/.test(message));
  if (!error) return;
  const detail = error.message.split('\n').slice(0, 8).join('\n');
  throw new VerifyError(
    `The browser would not start, so nothing was proven:\n${detail}\n` +
      'Run `npx playwright install --with-deps chromium`, or set ' +
      'SUREFOOT_BROWSER to a Chromium that starts.',
  );
}

export async function runPlaywright(
  context: RunContext,
  request: PlaywrightRequest,
): Promise<PlaywrightRun> {
  const { root, scrub, shard } = context;
  const events: ReportEvent[] = [];
  const printed: string[] = [];
  const tests = new Map<string, TestRecord>();
  const faults: unknown[] = [];
  let total = 1;

  function onLine(line: string): void {
    if (!line.startsWith(REPORT_PREFIX)) {
      if (line.trim() && !STACK_FRAME.test(line)) printed.push(line);
      return;
    }
    try {
      const event = JSON.parse(line.slice(REPORT_PREFIX.length)) as ReportEvent;
      if (event.type === 'begin') total = event.total;
      if (event.type === 'result') {
        tests.set(event.result.id, request.record(event.result));
        context.onProgress(tests.size / total, event.result.title);
      } else events.push(event);
    } catch (fault) {
      faults.push(fault);
    }
  }

  const { journal } = await runRecorded(context, {
    cwd: path.join(root, 'examples'),
    env: request.env,
    onLine,
    arguments: [
      path.join(playwrightFolder(root), 'cli.js'),
      'test',
      ...request.specs.map(fileFilter),
      `--config=${path.join(root, request.config)}`,
      `--reporter=${path.join(RECORDER_FOLDER, 'reporter.ts')}`,
      `--output=${mkdtempSync(path.join(context.scratch, 'output-'))}`,
      '--forbid-only',
      '--pass-with-no-tests',
      '--update-snapshots=none',
      ...(shard ? [`--shard=${shard.index}/${shard.total}`] : []),
      ...(request.arguments ?? []),
    ],
  });

  const tail = scrub(printed.slice(-25).join('\n'));
  const end = events.find((event) => event.type === 'end');
  if (!end) {
    throw new VerifyError(
      `Playwright stopped before the end of its run, with ${request.config}. ` +
        `Mend what it reports, if anything, and verify again.\n${tail}`,
    );
  }
  if (faults.length > 0) throw faults[0];
  if (end.shopStopped) {
    throw new VerifyError(
      'The shop stopped in the middle of the run, so its results were thrown ' +
        `away. Verify again; if it recurs, look at \`npm run demo\`.\n${tail}`,
    );
  }
  refuseBrokenBrowser([...tests.values()]);

  const errors = events
    .filter((event) => event.type === 'error')
    .map(({ error }) => toRunError(root, scrub, error));
  if (errors.some(({ message }) => message.includes('config.webServer'))) {
    throw new VerifyError(
      'The shop would not start, so nothing was proven. ' +
        `Run \`npm run demo\` and mend what it reports.\n${tail}`,
    );
  }
  return {
    errors,
    journal,
    planned: events
      .flatMap((event) => (event.type === 'planned' ? event.tests : []))
      .map((test) => ({ ...test, file: fromRoot(root, test.file) })),
    tests: [...tests.values()],
  };
}
