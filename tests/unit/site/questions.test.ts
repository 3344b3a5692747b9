import assert from 'node:assert/strict';
import { test } from 'node:test';
import { withInlineCode } from '../../../src/site/html.ts';
import {
  claimQuestionId,
  packOption,
  unpackQuestion,
} from '../../../src/site/questions.ts';

const right = { answer: '<code>i--></code>', correct: true, why: 'a --> b' };
const wrong = { answer: 'No', correct: false, why: 'Because.' };
const ask = (...options) =>
  unpackQuestion(
    'q',
    `<p>Why?</p><p>${options.map(packOption).join('\n')}</p>`,
  );

test('a question gets back its prompt and its options', () => {
  assert.deepEqual(ask(right, wrong), {
    prompt: '<p>Why?</p>',
    options: [right, wrong],
  });
});

test('a question needs a choice, with exactly one correct option', () => {
  assert.throws(() => ask(right), /at least two/);
  assert.throws(() => ask(wrong, wrong), /has 0 correct/);
  assert.throws(() => ask(right, right), /has 2 correct/);
});

test('every option needs its explanation', () => {
  assert.throws(() => ask(right, { ...wrong, why: ' ' }), /explain option 2/);
});

test('an id is well formed, and used once', () => {
  const taken = new Set<string>();
  claimQuestionId('why-await', taken);
  assert.throws(() => claimQuestionId('why-await', taken), /Two questions/);
  assert.throws(() => claimQuestionId('a b', taken), /cannot be/);
});

test('an explanation may hold code, and no other markup', () => {
  assert.equal(withInlineCode('`<a>` <b>'), '<code>&lt;a&gt;</code> &lt;b&gt;');
});
