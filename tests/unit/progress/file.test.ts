import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { FORMAT_VERSION, gradeSchema } from '../../../src/grader/result.ts';
import {
  GRADE_VERSION,
  readProgress,
  writeProgress,
} from '../../../src/site/progress/file.ts';
import { EMPTY, withChange } from '../../../src/site/progress/format.ts';
import { changeFrom } from '../../../src/site/progress/merge.ts';

// Learners hold files like this one. Never edit it: add one for a new version.
const VERSION_1 = readFileSync(
  new URL('version-1.json', import.meta.url),
  'utf8',
);
const read = (content) => readProgress(new Blob([content]));
const edited = (fields) =>
  JSON.stringify({ ...JSON.parse(VERSION_1), ...fields });

const gradedAt = '2026-03-01T09:30:00.000Z';
const check = (status) => ({ id: status, kind: 'bug', title: 'A bug', status });
const grade = (exercise, verdict) =>
  gradeSchema.parse({
    version: FORMAT_VERSION,
    exercise,
    verdict,
    gradedAt,
    durationMs: 1,
    checks: [check('passed'), check(verdict)],
  });
const FAILED = JSON.stringify(grade('cart', 'failed'));
const BANNER =
  '\n> surefoot@1.0.0 grade\n> node src/cli/launch.js grade --json\n\n';

test('a version 1 file opens whole, and is exported whole', async () => {
  const imported = withChange(EMPTY, changeFrom(EMPTY, await read(VERSION_1)));
  assert.deepEqual(JSON.parse(writeProgress(imported)), JSON.parse(VERSION_1));
});

const utf16 = (text) => Buffer.from(text, 'utf16le');
for (const [form, content] of Object.entries({
  'a byte-order mark': `\uFEFF${VERSION_1}`,
  CRLF: VERSION_1.replaceAll('\n', '\r\n'),
  'UTF-16': utf16(`\uFEFF${VERSION_1}`),
  'UTF-16 and no mark': utf16(VERSION_1),
  'big-endian UTF-16': utf16(`\uFEFF${VERSION_1}`).swap16(),
})) {
  test(`a file with ${form} reads the same`, async () => {
    assert.deepEqual(await read(content), JSON.parse(VERSION_1));
  });
}

test('the reader knows the version that the grader writes', () => {
  assert.equal(GRADE_VERSION, FORMAT_VERSION);
});

test('a grade is read from among the lines of npm, in UTF-16', async () => {
  const { exercises } = await read(
    utf16(`\uFEFF${BANNER}${FAILED}\r\nnpm notice\r\n`),
  );
  assert.deepEqual(exercises, {
    cart: { done: false, at: gradedAt, checks: 2, checksPassed: 1 },
  });
});

test('all grades are read at once', async () => {
  const results = [grade('cart', 'passed'), grade('promo', 'failed')];
  const { exercises } = await read(JSON.stringify({ version: 1, results }));
  assert.deepEqual([exercises.cart.done, exercises.promo.done], [true, false]);
});

test('of the grades that --watch prints, a pass counts', async () => {
  const passed = JSON.stringify(grade('cart', 'passed'));
  const { exercises } = await read([FAILED, passed, FAILED].join('\n'));
  assert.equal(exercises.cart.done, true);
});

for (const [fault, content, message] of [
  ['empty', ' \n', /is empty/],
  ['cut short', VERSION_1.slice(0, 300), /line 1 is damaged or cut short/],
  [
    'cut short in its last grade',
    `${FAILED}\n${FAILED.slice(0, 30)}`,
    /line 2/,
  ],
  ['oversized', edited({ padding: 'x'.repeat(1e6) }), /over 1 MB/],
  ['newer', edited({ version: 2, lessons: [] }), /version 2.*newer copy/],
  ['a newer list of grades', '{"version":2,"results":[]}', /version 2/],
  ['without grades', '{"version":1,"results":[]}', /no grades/],
  ['some other JSON', '{"name":"shop"}', /neither a progress file/],
  ['in a code page', Buffer.from(VERSION_1, 'latin1'), /UTF-8 or UTF-16/],
  ['damaged in one entry', edited({ lessons: { a: null } }), /“lessons\.a”/],
  ['a damaged grade', FAILED.replace(gradedAt, 'soon'), /grade of “cart”/],
  [
    'nested without end',
    edited({ x: 0 }).replace(
      '"x":0',
      `"x":${'['.repeat(9999)}${']'.repeat(9999)}`,
    ),
    /neither/,
  ],
]) {
  test(`a file that is ${fault} is refused, with the cause`, async () => {
    await assert.rejects(read(content), { name: 'FileError', message });
  });
}
