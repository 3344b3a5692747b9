import assert from 'node:assert/strict';
import { globSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { PROJECT } from '../publish/folder.ts';
import { guessable, questionsIn, scoreRules } from './guessing.ts';

const LIMIT = 0.42;

/** A star marks the correct option. */
const ask = (answers, lesson = 'a') => ({
  lesson,
  options: answers.map((text) => ({
    answer: text.replace('*', ''),
    why: 'So.',
    correct: text.startsWith('*'),
  })),
});
const scores = (...questions) =>
  Object.fromEntries(
    scoreRules(questions.map((answers) => ask(answers))).map(
      ({ rule, score }) => [rule, score],
    ),
  );

test('length is scored in characters and in words', () => {
  const score = scores(['a b c', '*lengthiest', 'a bcde']);
  assert.equal(score['the longest answer, in characters'], 1);
  assert.equal(score['the longest answer, in words'], 0);
  assert.equal(score['the shortest answer, in words'], 1);
  assert.equal(score['the middle answer, in characters'], 0);
});

test('a tie shares the point', () => {
  const score = scores(['*aa', 'bb', 'c']);
  assert.equal(score['the longest answer, in characters'], 1 / 2);
  assert.equal(score['the middle answer, in characters'], 1 / 2);
  assert.equal(score['the shortest answer, in characters'], 0);
  assert.equal(score['the longest why, in words'], 1 / 3);
});

test('four options have two middles', () => {
  const score = scores(['a', '*bb', 'ccc', 'dddd']);
  assert.equal(score['the middle answer, in characters'], 1 / 2);
});

test('a position that a question lacks is a blind guess', () => {
  const score = scores(['a', '*b'], ['a', 'b', '*c']);
  assert.equal(score['option 1'], 0);
  assert.equal(score['option 2'], 1 / 2);
  assert.equal(score['option 3'], 3 / 4);
  assert.equal(score['the last option'], 1);
});

test('only what the reader sees counts towards a length', () => {
  const [{ options }] = questionsIn(
    `<Question id="a">
  Why?

  <Option correct why="Use \`fill\`.">A [**link**](/far/away/) &amp; \`code\`</Option>
  <Option correct={false} why={'No.'}>
    Two
    {'lines'}
  </Option>
</Question>`,
  );
  assert.deepEqual(options, [
    { answer: 'A link & code', why: 'Use fill.', correct: true },
    { answer: 'Two lines', why: 'No.', correct: false },
  ]);
});

test('a rule that scores too well is named, with the lessons to blame', () => {
  const fair = [
    ['*a', 'b', 'c'],
    ['a', '*b', 'c'],
    ['a', 'b', '*c'],
  ].map((answers) => ask(answers, 'fair'));
  assert.deepEqual(guessable(fair, LIMIT), []);
  assert.deepEqual(guessable([...fair, ask(['a', '*b', 'c'], 'bad')], LIMIT), [
    'Choosing option 2 scores 50%. Reword or reorder options, first in: bad (1 of 1).',
  ]);
});

test('no rule of length or position scores over 42% on the course', () => {
  const folder = path.join(PROJECT, 'src/content/lessons');
  const questions = globSync('*/*.mdx', { cwd: folder }).flatMap((file) =>
    questionsIn(
      readFileSync(path.join(folder, file), 'utf8'),
      path.parse(file).name,
    ),
  );
  assert.notEqual(questions.length, 0);
  const faults = guessable(questions, LIMIT);
  assert.ok(faults.length === 0, faults.join('\n'));
});
