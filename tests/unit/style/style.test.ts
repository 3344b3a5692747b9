import assert from 'node:assert/strict';
import { test } from 'node:test';
import { stringify } from 'yaml';
import {
  readFragment,
  writeFragment,
} from '../../../src/site/style/permalink.ts';
import {
  idsOf,
  readQuestionnaire,
  STYLE_FILE,
} from '../../../src/site/style/questionnaire.ts';
import {
  badgeText,
  recommend,
  resultOf,
} from '../../../src/site/style/result.ts';
import { compareTeam, readTeam } from '../../../src/site/style/team.ts';
import { findLessonFiles } from '../../../src/verify/lessons/files.ts';
import { folderWith, PROJECT } from '../publish/folder.ts';
// People keep their links. Never change this file to make a test pass.
import first from './version-1.json' with { type: 'json' };

const today = readQuestionnaire(
  PROJECT,
  findLessonFiles(PROJECT).map(({ slug }) => slug),
);
const isRetired = (question, answer) =>
  today.retired.includes(question) ||
  today.retired.includes(`${question}.${answer}`);

test('a link of version 1 still opens', () => {
  const { choices } = readFragment(new URL(first.link).hash, today.questions);
  const kept = Object.entries(first.answers).filter(
    (pair) => !isRetired(...pair),
  );
  assert.deepEqual(choices, new Map(kept));
});

test('every id that was published is still in use, or is listed as retired', () => {
  const ids = idsOf(today.questions);
  const lost = Object.entries(first.published).flatMap(([question, answers]) =>
    answers
      .filter((answer) => !isRetired(question, answer))
      .map((answer) => `${question}.${answer}`),
  );
  assert.deepEqual(
    lost.filter((id) => !ids.includes(id)),
    [],
  );
});

const answer = (id, leaning, cost, ...lessons) => ({
  id,
  text: id,
  note: id,
  leaning,
  cost,
  lessons,
});
const question = (id, ...answers) => ({ id, topic: id, prompt: id, answers });
const FIND = question(
  'find',
  answer('role', 'realist', 1, 'locators'),
  answer('css', 'pragmatist', 2, 'locators'),
);
const WAIT = question(
  'wait',
  answer('sleep', 'pragmatist', 3, 'hard-waits'),
  answer('text', 'realist', 1, 'assertions'),
);
const DATA = question(
  'data',
  answer('api', 'director', 1, 'fixtures'),
  answer('seed', 'sceptic', 1, 'fixtures'),
);
const QUESTIONS = [FIND, WAIT, DATA];
const CHOICES = new Map([
  ['find', 'role'],
  ['wait', 'sleep'],
]);

test('a link survives rewording, reordering and an added question', () => {
  const changed = [WAIT, DATA, FIND].map((one) => ({
    ...one,
    prompt: 'Reworded',
    answers: one.answers.toReversed(),
  }));
  assert.deepEqual(
    readFragment(writeFragment(CHOICES), changed).choices,
    CHOICES,
  );
});

test('a retired question or answer is counted, and the rest is kept', () => {
  const link = '#v1/data.api/find.xpath/wait.sleep/end';
  const { choices, unknown } = readFragment(link, [FIND, WAIT]);
  assert.deepEqual([[...choices], unknown], [[['wait', 'sleep']], 2]);
});

test('a link that is cut short anywhere is refused', () => {
  const link = writeFragment(CHOICES);
  for (let length = '#v1'.length; length < link.length; length++) {
    assert.throws(
      () => readFragment(link.slice(0, length), QUESTIONS),
      /cut short/,
    );
  }
});

test('the costliest habit decides the first lesson', () => {
  const slugs = recommend(resultOf(QUESTIONS, CHOICES)).map(({ slug }) => slug);
  assert.deepEqual(slugs, ['hard-waits', 'locators']);
});

test('the badge as text has a shape for each question, and names a tie', () => {
  assert.equal(
    badgeText('Course', resultOf(QUESTIONS, CHOICES), 'link'),
    'Course testing style: Realist and Pragmatist\n● ▲ –\n● Realist 1, ▲ Pragmatist 1, – Skipped 1\nlink',
  );
});

test('a team is told where it differs, agrees, or has too few answers', () => {
  const { people } = readTeam(
    'Ana: https://a.example/style/#v1/data.api/find.role/wait.sleep/end\r\n\n<https://a.example/style/#v1/find.role/wait.text/end>.',
    QUESTIONS,
  );
  assert.deepEqual(
    people.map(({ name }) => name),
    ['Ana', 'Person 2'],
  );
  assert.deepEqual(
    compareTeam(QUESTIONS, people).map(
      (one) => `${one.question.id} ${one.verdict}`,
    ),
    ['wait differs', 'find agrees', 'data open'],
  );
});

const BAD_LINES = {
  'https://example.com/style/': /no link to a result/,
  '#v2/find.role/end': /newer version/,
  '#v1/find.ro': /cut short/,
  '#v1/find.role/find.css/end': /damaged/,
  '#v1/find.role/at=wait': /unfinished/,
};
for (const [line, reason] of Object.entries(BAD_LINES)) {
  test(`the line "${line}" is explained, and spoils no other`, () => {
    const { people, remarks } = readTeam(
      `#v1/end\n${line}\n#v1/end`,
      QUESTIONS,
    );
    assert.equal(people.length, 2);
    assert.match(remarks.join(), /^Line 2 /);
    assert.match(remarks.join(), reason);
  });
}

test('a huge paste is read only so far, and says so', () => {
  const { people, remarks } = readTeam('#v1/end\n'.repeat(10_000), QUESTIONS);
  assert.equal(people.length, 50);
  assert.match(remarks.join(), /Line 51 and those after it were not read/);
});

const BAD_FILES = [
  [
    { questions: [WAIT] },
    /"wait.sleep" recommends "hard-waits".*Did you mean "hard-wait"/,
  ],
  [{ questions: [FIND, FIND] }, /"find" is used twice/],
  [{ questions: [FIND], retired: ['find.css'] }, /"find.css" is retired/],
  [
    { questions: [{ ...FIND, id: 'a/b' }] },
    /lower-case words.*questions\[0\]\.id/s,
  ],
];
for (const [file, message] of BAD_FILES) {
  test(`the file of questions is refused with ${message}`, (t) => {
    const root = folderWith(t, { [STYLE_FILE]: stringify(file) });
    assert.throws(
      () => readQuestionnaire(root, ['locators', 'hard-wait']),
      message,
    );
  });
}
