/** Puts together what one attempt at a test ran under. */
import type { Circumstances } from '../../evidence/circumstances.ts';
import type { Place } from '../../evidence/record.ts';
import type { Circumstance, RawResult, RawStep } from '../recorder/events.ts';
import { framesOf, fromRoot } from './scrub.ts';

/** As the shop reads them: the later of two values wins. Sorted by name. */
export function normalConditions(text: string): string {
  const entries = text.replaceAll(/\s/g, '').split(',').filter(Boolean);
  const byName = new Map(entries.map((entry) => [entry.split('=')[0], entry]));
  return [...byName.values()].sort().join(', ');
}

/** The line that an author would edit, and not the helper that it calls. */
function placeOf(root: string, stack: string): Place | undefined {
  const frames = framesOf(root, { message: '', stack, location: undefined });
  return (
    frames.find(({ file }) => !file.startsWith('examples/support/')) ??
    frames[0]
  );
}

function everyStep(steps: RawStep[]): RawStep[] {
  return steps.flatMap((step) => [step, ...everyStep(step.steps)]);
}

/** Gives nothing for a test that never started. */
export function circumstancesOf(
  root: string,
  result: RawResult,
  notes: Circumstance[],
): Circumstances | undefined {
  const defaults = notes.findLast((note) => note.is === 'defaults')?.limits;
  if (!defaults) return undefined;

  const conditions: Circumstances['conditions'] = [];
  const overrides: Circumstances['overrides'] = [];
  for (const note of notes) {
    if (note.is === 'defaults') continue;
    const place = placeOf(root, note.stack);
    if (note.is === 'override') {
      // Without a place the call is Playwright's own: its closing screenshot, say.
      if (place) overrides.push({ kind: note.kind, ms: note.ms, place });
      continue;
    }
    const text = normalConditions(note.text);
    const isNew = conditions.every((known) => known.text !== text);
    if (isNew && (text || conditions.length > 0))
      conditions.push({ text, place });
  }
  for (const { retryLimit: ms, location } of everyStep(result.steps)) {
    if (ms === undefined || ms === defaults.assertion || !location) continue;
    const place = { file: fromRoot(root, location.file), line: location.line };
    overrides.push({ kind: 'assertion', ms, place });
  }
  return { conditions, testTimeout: result.timeout, defaults, overrides };
}
