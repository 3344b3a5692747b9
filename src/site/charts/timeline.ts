/** Lays out a timeline so that no label touches another, and tells it in words. */
import { z } from 'zod';
import { LessonError } from '../lesson-error.ts';

const eventSchema = z
  .strictObject({
    at: z.number().nonnegative(),
    until: z.number().optional(),
    label: z.string().trim().min(1),
    outcome: z.enum(['pass', 'fail']).optional(),
  })
  .refine(({ at, until = at }) => until >= at, '"until" comes before "at"');
type TimelineEvent = z.infer<typeof eventSchema>;

const lanesSchema = z
  .array(
    z.strictObject({
      name: z.string().min(1),
      events: z.array(eventSchema).min(1),
    }),
  )
  .min(1);
export type Lanes = z.infer<typeof lanesSchema>;

export function parseLanes(title: string, lanes: unknown): Lanes {
  const { data, error } = lanesSchema.safeParse(lanes);
  if (data) return data;
  throw new LessonError(
    `The lanes of the timeline "${title}" need mending. ${z.prettifyError(error)}`,
  );
}

/** Labels are set in a monospaced face, so their width is known. */
export const CHARACTER_PX = 7.3;
export const LINE_PX = 15;
const MARK_PX = 22;
const MARGIN_PX = 8;

/** `from` and `to` are shares of the width; the rest is in pixels. */
export interface PlacedEvent {
  from: number;
  to: number;
  outcome?: 'pass' | 'fail';
  lines: string[];
  /** A label starts where its event starts, or ends where it ends. */
  anchor: 'start' | 'end';
  left: number;
  right: number;
  markY: number;
}

function wrap(label: string, columns: number): string[] {
  const line = new RegExp(
    `\\S.{0,${columns - 1}}(?=\\s|$)|\\S{${columns}}`,
    'g',
  );
  return (label.match(line) ?? []).map((text) => text.trim());
}

function placeAcross(
  event: TimelineEvent,
  end: number,
  width: number,
): Omit<PlacedEvent, 'markY'> {
  const toPx = (time: number): number =>
    MARGIN_PX + (time / end) * (width - 2 * MARGIN_PX);
  const [from, to] = [toPx(event.at), toPx(event.until ?? event.at)];
  const fitsAfter = from + event.label.length * CHARACTER_PX <= width;
  const anchor = fitsAfter || width - from >= to ? 'start' : 'end';
  const room = anchor === 'start' ? width - from : to;
  const lines = wrap(event.label, Math.floor(room / CHARACTER_PX));
  const text = Math.max(...lines.map((line) => line.length)) * CHARACTER_PX;
  return {
    from: from / width,
    to: to / width,
    outcome: event.outcome,
    lines,
    anchor,
    left: anchor === 'start' ? from : Math.min(from, to - text),
    right: anchor === 'start' ? Math.max(to, from + text) : to,
  };
}

/** What is apart at `width` pixels stays apart when drawn any wider. */
export function layOutTimeline(
  lanes: Lanes,
  width: number,
): { name: string; height: number; events: PlacedEvent[] }[] {
  const times = lanes.flatMap(({ events }) =>
    events.map(({ at, until }) => until ?? at),
  );
  const end = Math.max(...times) || 1;

  return lanes.map(({ name, events }) => {
    const rows: ReturnType<typeof placeAcross>[][] = [];
    for (const event of events.toSorted((a, b) => a.at - b.at)) {
      const placed = placeAcross(event, end, width);
      const row = rows.find((others) =>
        others.every(({ right }) => right + 2 * MARGIN_PX <= placed.left),
      );
      if (row) row.push(placed);
      else rows.push([placed]);
    }
    let height = 6;
    const placed = rows.flatMap((row) => {
      const lines = Math.max(...row.map((event) => event.lines.length));
      height += lines * LINE_PX + MARK_PX;
      return row.map((event) => ({ ...event, markY: height - MARK_PX / 2 }));
    });
    return { name, height: height + 2, events: placed };
  });
}

/** A sentence for each event, in order of time. */
export function tellTimeline(lanes: Lanes): string[] {
  return lanes
    .flatMap(({ name, events }) => events.map((event) => ({ name, ...event })))
    .sort((a, b) => a.at - b.at)
    .map(({ name, at, until, label, outcome }) => {
      const when = until === undefined ? `At ${at}` : `From ${at} to ${until}`;
      const result = outcome
        ? ` (${outcome === 'pass' ? 'passes' : 'fails'})`
        : '';
      return `${when}, ${name}: ${label}${result}.`;
    });
}
