/** Makes a test's replay from its trace: steps, pictures and a clean trace. */
import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { Replay } from '../../evidence/record.ts';
import { writeAsset } from '../../evidence/store.ts';
import { suiteOf } from '../jobs.ts';
import type { RawResult } from '../recorder/events.ts';
import { fromRoot, type Scrub } from '../run/scrub.ts';
import { writtenCalls } from './calls.ts';
import { chooseFrames } from './frames.ts';
import { createRedact } from './redact.ts';
import { packTrace, redactTrace } from './rewrite.ts';
import { readTrace, TEST_LOG } from './trace.ts';

/**
 * What `playwright test` needs in order to record for a replay. A suite's own
 * config is what its lesson is about, so it runs as written.
 */
export function replayArguments(config: string): string[] {
  const wrapper = path.join(import.meta.dirname, 'playwright.config.ts');
  return ['--trace=on', ...(suiteOf(config) ? [] : [`--config=${wrapper}`])];
}

/** The result without the screenshot that only the recording needed. */
export function withoutClosingScreenshot(result: RawResult): RawResult {
  const attachments = result.attachments.filter(
    ({ name, path: file = '' }) =>
      name !== 'screenshot' || !/test-(finished|failed)-\d+\.png$/.test(file),
  );
  return { ...result, attachments };
}

/** The function gives nothing for a test that showed nothing in a page. */
export function createReplayer(
  root: string,
  scrub: Scrub,
): (result: RawResult) => Replay | undefined {
  const redact = createRedact(root, scrub, process.env);
  return (result) => {
    const zip = result.attachments.findLast(({ name }) => name === 'trace');
    if (!zip?.path) return undefined;
    const trace = redactTrace(root, readTrace(readFileSync(zip.path)), redact);
    const calls = writtenCalls(trace.logs.get(TEST_LOG) ?? [], {
      file: fromRoot(root, result.file),
      line: result.line,
    });
    const chosen = chooseFrames(trace, calls, result.status !== 'passed');
    if (!chosen.some(Boolean)) return undefined;

    const frames = trace.extract((name) => chosen.includes(name));
    const pictures = new Map(
      Object.entries(frames).map(([name, bytes]) => [
        name,
        writeAsset(root, bytes, 'jpg'),
      ]),
    );
    const origin = Math.min(...calls.map(({ start }) => start));
    return {
      steps: calls.map((call, index) => ({
        title: call.title,
        subtitle: call.subtitle,
        place: call.place,
        specLine: call.specLine,
        startMs: Math.round(call.start - origin),
        durationMs: Math.round(call.end - call.start),
        failed: call.failed,
        picture: pictures.get(chosen[index] ?? ''),
      })),
      trace: writeAsset(root, packTrace(root, trace, frames, redact), 'zip'),
    };
  };
}
