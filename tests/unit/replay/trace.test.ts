import assert from 'node:assert/strict';
import { test } from 'node:test';
import { strToU8, zipSync } from 'fflate';
import { chooseFrames } from '../../../src/verify/replay/frames.ts';
import { createRedact } from '../../../src/verify/replay/redact.ts';
import { readTrace } from '../../../src/verify/replay/trace.ts';

test('a trace of an unknown format is refused, with the remedy', () => {
  const header = JSON.stringify({ type: 'context-options', version: 99 });
  const cases = [
    [zipSync({ 'test.trace': strToU8(header) }), /in format 99.*Install/],
    [zipSync({ other: strToU8('') }), /no test\.trace/],
    [strToU8('not a zip'), /does not open/],
  ];
  for (const [zip, message] of cases) {
    assert.throws(() => readTrace(zip), { name: 'VerifyError', message });
  }
});

test('long and secret values are hidden, and everyday ones are left', () => {
  const redact = createRedact('/course', (text) => text, {
    CI: 'true',
    HOST: '127.0.0.1',
    API_KEY: 'abc123',
    RUNNER: 'runner number 7',
  });
  assert.equal(
    redact('true 127.0.0.1 abc123 runner+number+7'),
    'true 127.0.0.1 [hidden] [hidden]',
  );
});

/** Frames are named by their time; a call is `[end, when it acted]`. */
function choose(times, calls, { failed = false, blank = [] } = {}) {
  const log = [
    { type: 'context-options', wallTime: 0, monotonicTime: 0 },
    ...times.map((time) => ({
      type: 'screencast-frame',
      pageId: 'p',
      file: time,
      timestamp: time,
    })),
    ...calls.map(([end, timestamp]) => ({
      type: 'frame-snapshot',
      snapshot: {
        callId: end,
        pageId: 'p',
        phase: timestamp ? 'action' : 'after',
        timestamp,
      },
    })),
  ];
  const sizes = new Map(
    times.map((time) => [time, blank.includes(time) ? 170 : 9000]),
  );
  const trace = { logs: new Map([['0-trace.trace', log]]), sizes };
  return chooseFrames(
    trace,
    calls.map(([end]) => ({ id: end, end })),
    failed,
  );
}

test('a step gets the frame painted just after it, but not a later arrival', () => {
  assert.deepEqual(choose([1, 130, 900], [[100, 90], [890]]), [130, 900]);
});

test('a step does not show what the next action did', () => {
  assert.deepEqual(choose([1, 140], [[100], [135, 120]]), [1, 140]);
});

test('a failed test does not show what arrived after it gave up', () => {
  assert.deepEqual(
    choose([1, 130, 610], [[100, 90], [600]], { failed: true }),
    [130, 130],
  );
});

test('an action that navigates shows the new page, and a blank page shows nothing', () => {
  const calls = [[10], [300, 200], [900]];
  assert.deepEqual(choose([1, 290, 600], calls, { blank: [1, 290] }), [
    undefined,
    600,
    600,
  ]);
});
