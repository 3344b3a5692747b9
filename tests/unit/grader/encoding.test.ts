import assert from 'node:assert/strict';
import { test } from 'node:test';
import { explainMisread, findMisreads } from '../../../src/grader/encoding.ts';
import { folderWith } from './folder.ts';

const ANSWER = 'examples/exercises/one/exercise.spec.ts';
const PRICES = 'examples/support/prices.ts';
const TEXT = `// £ in a comment\r\n/** £ */ const a = 1; // £\r\nconst url = 'http://shop/£';\r\n`;
const legacy = (text) => Buffer.from(text, 'latin1');
const wide = (text) => Buffer.from(text, 'utf16le');

const misreadsOf = (files) => findMisreads(folderWith(files), ANSWER);
const FAILED = { reason: 'test-failed', message: 'Expected "\uFFFD6"' };

for (const [how, bytes, line, cause] of [
  ['Windows-1252', legacy(TEXT), 3, /Windows-1252/],
  ['UTF-16', wide(`\uFEFF${TEXT}`), 1, /UTF-16/],
  ['big-endian UTF-16', wide(`\uFEFF${TEXT}`).swap16(), 1, /UTF-16/],
  ['UTF-16 with no mark', wide('const a = 1;'), 1, /UTF-16/],
]) {
  test(`${how} is named, in an answer and in what it imports`, async () => {
    for (const [file, files] of [
      [ANSWER, { [ANSWER]: bytes }],
      [PRICES, { [ANSWER]: `import '../../support/prices';`, [PRICES]: bytes }],
    ]) {
      const { reason, place, message } = explainMisread(
        FAILED,
        await misreadsOf(files),
      );
      assert.deepEqual([reason, place], ['encoding', { file, line }]);
      assert.match(message, cause);
      assert.match(message, /Save it as UTF-8/);
    }
  });
}

test('a mark, a comment and a file that is not imported are no fault', async () => {
  for (const answer of [
    `\uFEFF${TEXT}`,
    legacy('/* £ */ f(/* é */); // £\n// £'),
  ]) {
    assert.deepEqual(
      await misreadsOf({ [ANSWER]: answer, [PRICES]: legacy(TEXT) }),
      [],
    );
  }
});

test('a failure that may have another cause keeps its reason', async () => {
  const misreads = await misreadsOf({ [ANSWER]: legacy(TEXT) });
  const { reason, message } = explainMisread(
    { reason: 'missed', message: 'No test failed.' },
    misreads,
  );
  assert.equal(reason, 'missed');
  assert.match(message, /^No test failed\.[^]*exercise\.spec\.ts:3/);
});
