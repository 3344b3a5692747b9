/** Picks from the runner's log the calls that a reader sees in the examples. */
import type { Place } from '../../evidence/record.ts';
import { eventsOf, type Call, type TraceEvent } from './trace.ts';

export interface WrittenCall {
  id: string;
  title: string;
  subtitle: string | undefined;
  place: Place;
  specLine: number;
  start: number;
  end: number;
  failed: boolean;
}

/** A call within any other parent is the inner working of that parent. */
function isSeeThrough({ method, title }: Call): boolean {
  return (
    method === 'test.step' || (method === 'hook' && !/All/.test(title ?? ''))
  );
}

/** In the order in which they ended. Paths in `log` are already relative. */
export function writtenCalls(log: TraceEvent[], test: Place): WrittenCall[] {
  const calls = eventsOf(log, 'before');
  const byId = new Map(calls.map((call) => [call.callId, call]));
  const ends = new Map(eventsOf(log, 'after').map((end) => [end.callId, end]));
  const bodyEnd =
    calls.find(
      ({ method, title }) => method === 'hook' && title === 'After Hooks',
    )?.startTime ?? Infinity;

  const parentsOf = (call: Call): Call[] => {
    const parent = byId.get(call.parentId ?? '');
    return parent ? [parent, ...parentsOf(parent)] : [];
  };

  const written = calls.flatMap((call): WrittenCall[] => {
    const parents = parentsOf(call);
    const [place] = call.stack ?? [];
    if (call.method !== 'pw:api' && call.method !== 'expect') return [];
    if (!place?.file.startsWith('examples/')) return [];
    if (call.startTime > bodyEnd || !parents.every(isSeeThrough)) return [];

    const inSpec = [call, ...parents]
      .flatMap(({ stack = [] }) => stack)
      .find(({ file }) => file === test.file);
    // A call that nothing awaited is cut short when the page closes.
    const ending = ends.get(call.callId);
    const ended = ending && ending.endTime <= bodyEnd ? ending : undefined;
    return [
      {
        id: call.callId,
        title: call.title ?? call.method,
        subtitle: call.subtitle,
        place: { file: place.file, line: place.line },
        specLine: (inSpec ?? test).line,
        start: call.startTime,
        end: ended?.endTime ?? call.startTime,
        failed: ended?.error !== undefined,
      },
    ];
  });
  return written.sort((one, other) => one.end - other.end);
}
