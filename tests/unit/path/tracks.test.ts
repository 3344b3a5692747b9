import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  extraWork,
  formatMinutes,
  schedule,
} from '../../../src/site/path/schedule.ts';
import { parseTrack, readTracks } from '../../../src/site/path/tracks.ts';

const SOURCE = `title: Plan
summary: Two days.
steps:
  - title: One
    lessons: [locators]
    outcome: Find.
  - title: Two
    lessons:
      - fixtures
    outcome: Share.
`;
const slugs = ['locators', 'fixtures', 'our-own'];
const course = {
  lessons: slugs.map((slug) => ({ slug, minutes: 10 })),
  exercises: [
    { id: 'final', lesson: 'locators', hidesBugs: true },
    { id: 'find', lesson: 'locators', hidesBugs: false },
    { id: 'ours', lesson: 'our-own', hidesBugs: false },
  ],
};
const parse = (source) => parseTrack('tracks/plan.yaml', source, slugs);
const plan = parse(SOURCE).track;
const outline = ({ exercises, minutes }) => [
  exercises.map(({ id }) => id),
  minutes,
];

for (const [mistake, from, to, message] of [
  [
    'a wrong slug',
    '- fixtures',
    '- fixtrues',
    /^tracks\/plan\.yaml:9: There is no lesson "fixtrues"\. Did you mean "fixtures"\?$/,
  ],
  [
    'a lesson on two days',
    '- fixtures',
    '- locators',
    /:9: "locators" is named twice/,
  ],
  [
    'a missing field',
    '    outcome: Share.\n',
    '',
    /:7: steps\.1\.outcome: It is missing/,
  ],
  ['broken YAML', 'title: Two', 'title: Two: more', /:7: This is not YAML/],
]) {
  test(`${mistake} is reported with its file and line`, () => {
    assert.match(parse(SOURCE.replace(from, to)).problems.join('\n'), message);
  });
}

test('a track saved on Windows reads the same', () => {
  assert.deepEqual(parse(`\uFEFF${SOURCE.replaceAll('\n', '\r\n')}`), {
    track: plan,
    problems: [],
  });
});

test('a day has its lessons’ exercises, and the last has the final one', () => {
  assert.deepEqual(schedule(plan, course).map(outline), [
    [['find'], 40],
    [['final'], 130],
  ]);
});

test('a shorter track leaves the final exercise out', () => {
  assert.deepEqual(schedule({ ...plan, id: 'short' }, course).map(outline), [
    [['find'], 40],
    [[], 10],
  ]);
});

test('a lesson that no day names is extra, with its exercise', () => {
  assert.deepEqual(outline(extraWork(plan, course)), [['ours'], 40]);
});

test('with no tracks, every lesson is extra', () => {
  assert.deepEqual(readTracks(import.meta.dirname, slugs), {
    tracks: [],
    problems: [],
  });
  assert.deepEqual(extraWork(undefined, course).lessons, course.lessons);
});

test('a time is given in hours and minutes', () => {
  assert.deepEqual([45, 60, 135].map(formatMinutes), [
    '45\u00a0min',
    '1\u00a0h',
    '2\u00a0h 15\u00a0min',
  ]);
});
