/** Turns a raw result into a record that holds nothing of this machine. */
import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { Attachment, TestRecord } from '../../evidence/record.ts';
import { writeAsset } from '../../evidence/store.ts';
import type { RawResult, RawStep } from '../recorder/events.ts';
import type { RunContext } from './context.ts';
import { fromRoot, toRunError } from './scrub.ts';

/** The kinds of attachment that the site can show. */
const EXTENSIONS = new Map([
  ['image/png', 'png'],
  ['image/jpeg', 'jpg'],
  ['application/json', 'json'],
  ['text/plain', 'txt'],
]);

/** An assertion in a hook or fixture says nothing about this test's subject. */
function countAssertions(steps: RawStep[]): number {
  return steps.reduce((count, step) => {
    if (step.category === 'hook' || step.category === 'fixture') return count;
    if (step.category === 'expect') return count + (step.failed ? 0 : 1);
    return count + countAssertions(step.steps);
  }, 0);
}

export function storeAttachments(
  { root, scrub }: RunContext,
  result: RawResult,
): Attachment[] {
  return result.attachments.flatMap(({ name, contentType, ...source }) => {
    const extension = EXTENSIONS.get(contentType);
    if (!extension) return [];
    const bytes = source.path
      ? readFileSync(path.resolve(root, 'examples', source.path))
      : Buffer.from(source.base64 ?? '', 'base64');
    const content = contentType.startsWith('image/')
      ? bytes
      : Buffer.from(scrub(bytes.toString()));
    return [{ name, contentType, asset: writeAsset(root, content, extension) }];
  });
}

export function toTestRecord(
  { root, scrub }: RunContext,
  result: RawResult,
): TestRecord {
  return {
    id: result.id,
    title: scrub(result.title),
    project: result.project,
    file: fromRoot(root, result.file),
    line: result.line,
    status: result.status,
    attempts: result.retry + 1,
    declaredErrors: result.declaredErrors,
    durationMs: result.duration,
    assertions: countAssertions(result.steps),
    errors: result.errors.map((error) => toRunError(root, scrub, error)),
    reached: {},
    attachments: [],
  };
}
