/**
 * Chooses, for each call, the frame of the screencast that shows its result.
 * Paint lags behind the page, so that frame may come just after the call ends.
 */
import type { WrittenCall } from './calls.ts';
import { eventsOf, TEST_LOG, type Trace } from './trace.ts';

const PAINT_LAG_MS = 150;

/** A frame of one colour compresses to about 200 bytes. */
const BLANK_BYTES = 300;

const NAVIGATIONS = new Set([
  'goto',
  'reload',
  'goBack',
  'goForward',
  'setContent',
]);

interface Frame {
  file: string;
  page: string;
  painted: number;
  blank: boolean;
}

interface Filming {
  frames: Frame[];
  /** By call: the page that it was made on. */
  pages: Map<string, string>;
  /** By call: when it stopped waiting and began to change the page. */
  acts: Map<string, number>;
}

function readFilming({ logs, sizes }: Trace): Filming {
  const filming: Filming = { frames: [], pages: new Map(), acts: new Map() };
  for (const [name, log] of logs) {
    const [clock] = eventsOf(log, 'context-options');
    if (name === TEST_LOG || !clock) continue;
    for (const frame of eventsOf(log, 'screencast-frame')) {
      const swapped = frame.frameSwapWallTime;
      filming.frames.push({
        file: frame.file,
        page: frame.pageId,
        painted: swapped
          ? swapped - clock.wallTime + clock.monotonicTime
          : frame.timestamp,
        blank: (sizes.get(frame.file) ?? 0) < BLANK_BYTES,
      });
    }
    for (const { callId, method, startTime } of eventsOf(log, 'before')) {
      if (NAVIGATIONS.has(method)) filming.acts.set(callId, startTime);
    }
    for (const { snapshot } of eventsOf(log, 'frame-snapshot')) {
      filming.pages.set(snapshot.callId, snapshot.pageId);
      if (snapshot.phase === 'action') {
        filming.acts.set(snapshot.callId, snapshot.timestamp);
      }
    }
  }
  return filming;
}

/** Gives each call an entry's name, or nothing while its page is blank. */
export function chooseFrames(
  trace: Trace,
  calls: WrittenCall[],
  testFailed: boolean,
): (string | undefined)[] {
  const { frames, pages, acts } = readFilming(trace);
  const moments = [...acts.values()];
  const last = calls.at(-1);

  // What a failed test was waiting for may arrive just after it gave up, and
  // must not be shown. Only the paint of its last action is still waited for.
  const lastAction = calls.findLast(({ id }) => acts.has(id));
  const curtain =
    testFailed && last
      ? Math.max(last.end, (lastAction?.end ?? 0) + PAINT_LAG_MS)
      : Infinity;

  let page = frames[0]?.page;
  let earliest = 0;
  return calls.map((call) => {
    const ownPage = pages.get(call.id) ?? page;
    if (ownPage !== page) [page, earliest] = [ownPage, 0];
    const film = frames.filter(
      (frame) => frame.page === page && frame.painted <= curtain,
    );
    const nextAct = Math.min(...moments.filter((moment) => moment > call.end));
    const lag = call === last ? Infinity : PAINT_LAG_MS;
    const limit = Math.min(nextAct, call.end + lag);
    let index = film.findLastIndex(({ painted }) => painted <= limit);

    // Two quick actions, such as fills, can be painted in one frame.
    const unpainted = (film[index]?.painted ?? 0) < (acts.get(call.id) ?? 0);
    const following = film[index + 1]?.painted ?? Infinity;
    if (unpainted && following <= call.end + PAINT_LAG_MS) index++;

    // Between two documents the page is blank for a moment.
    if (acts.has(call.id) && film[index]?.blank !== false) {
      const shown = film.findIndex(({ blank }, at) => at > index && !blank);
      const painted = film[shown]?.painted ?? Infinity;
      if (shown >= 0 && painted <= nextAct + PAINT_LAG_MS) index = shown;
    }

    earliest = Math.max(earliest, index);
    const frame = film[earliest];
    return frame && !frame.blank ? frame.file : undefined;
  });
}
