import assert from 'node:assert/strict';
import { test } from 'node:test';
import { stripVTControlCharacters } from 'node:util';
import { formatAnnotation, formatFinding } from '../../../src/cli/findings.ts';
import { createProgress } from '../../../src/cli/progress.ts';

const finding = {
  lesson: { slug: 'waits', file: 'lessons/a,b.mdx', line: 7 },
  file: 'examples/a.spec.ts',
  line: 3,
  cause: '100% wrong\n::warning::x',
  remedy: 'Mend it.',
};

test('a finding names the example, the lesson, the cause and the remedy', () => {
  assert.match(
    stripVTControlCharacters(formatFinding(finding)),
    /a\.spec\.ts:3\n.*waits \(lessons\/a,b\.mdx:7\)\n.*100% wrong\n.*\n.*Mend it\.$/,
  );
});

test("an annotation is one escaped line, on the lesson's line", () => {
  assert.equal(
    formatAnnotation(finding),
    '::error file=lessons/a%2Cb.mdx,line=7,title=examples/a.spec.ts%3A3::100%25 wrong%0A::warning::x%0AMend it.',
  );
});

test('a finding with no lesson is annotated on its own file', () => {
  assert.match(
    formatAnnotation({ ...finding, lesson: undefined }),
    /^::error file=examples\/a\.spec\.ts,line=3,/,
  );
});

function progressOn(output) {
  const written = [];
  const { update } = createProgress({
    ...output,
    write: (text) => written.push(text),
  });
  for (let done = 0; done <= 500; done++) {
    update({ done, total: 500, label: 'long '.repeat(30) });
  }
  return written;
}

test('a log gets a plain line for each tenth of the work', () => {
  const lines = progressOn({});
  assert.equal(lines.length, 11);
  assert.match(lines.at(-1), /^Verifying 500\/500 [\w ]+\n$/);
});

test('a terminal gets one line that never wraps', () => {
  const last = stripVTControlCharacters(
    progressOn({ isTTY: true, columns: 40 }).at(-1),
  );
  assert.equal(last, `\r${'█'.repeat(24)} 500/500 long l`);
});
