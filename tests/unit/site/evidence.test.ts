import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { test, type TestContext } from 'node:test';
import { BOOK_VERSION, writeBook } from '../../../src/evidence/book.ts';
import { createDigester } from '../../../src/evidence/inputs.ts';
import { writeAsset } from '../../../src/evidence/store.ts';
import { Evidence } from '../../../src/site/evidence.ts';
import { pictureSize } from '../../../src/site/picture-size.ts';

const PROVEN = 'examples/a.ts';
const UNPROVEN = 'examples/b.ts';

function course(t: TestContext): string {
  const root = mkdtempSync(path.join(tmpdir(), 'site-'));
  t.after(() => rmSync(root, { recursive: true }));
  mkdirSync(path.join(root, 'examples'));
  for (const file of [PROVEN, UNPROVEN])
    writeFileSync(path.join(root, file), 'a();\n');
  writeBook(root, {
    version: BOOK_VERSION,
    tools: { playwright: '', browser: '', recorder: '' },
    inputs: { [PROVEN]: createDigester(root)(PROVEN) },
    snippets: { [`${PROVEN}#`]: { kind: 'checked', how: 'Type-checked.' } },
    experiments: {},
    faults: { [`${UNPROVEN}#`]: 'It failed.' },
    attachments: {
      [PROVEN]: [{ name: 'cart', contentType: 'image/png', asset: 'ab.png' }],
    },
  });
  return root;
}

test('a proven snippet comes with its proof', (t) => {
  const { code, proof } = new Evidence(course(t), false).snippet(PROVEN);
  assert.deepEqual([code, proof.kind], ['a();', 'checked']);
});

test('a missing proof stops a build, and is pending in a preview', (t) => {
  const root = course(t);
  assert.throws(
    () => new Evidence(root, false).snippet(UNPROVEN),
    /b\.ts# is missing.*npm run verify/,
  );
  assert.throws(
    () => new Evidence(root, false).experiment('x.json'),
    /is missing/,
  );
  assert.equal(
    new Evidence(root, true).snippet(UNPROVEN).proof.kind,
    'pending',
  );
});

test('a stale proof stops a build, and is pending in a preview', (t) => {
  const root = course(t);
  writeFileSync(path.join(root, PROVEN), 'b();\n');
  assert.throws(
    () => new Evidence(root, false).snippet(PROVEN),
    /stale: examples\/a\.ts changed/,
  );
  assert.equal(new Evidence(root, true).snippet(PROVEN).proof.kind, 'pending');
});

test('a wrong picture name lists the right ones', (t) => {
  assert.throws(
    () => new Evidence(course(t), false).picture(PROVEN, 'kart'),
    /"cart"/,
  );
});

test('a picture gives its size, and a missing one is refused', (t) => {
  const root = course(t);
  const header = Buffer.from(
    '89504e470d0a1a0a0000000d494844520000040000000280',
    'hex',
  );
  assert.deepEqual(pictureSize(root, writeAsset(root, header, 'png')), {
    width: 1024,
    height: 640,
  });
  assert.throws(() => pictureSize(root, 'ab.png'), /missing or damaged/);
});

test('a snippet that ran and failed says why, until the code changes', (t) => {
  const root = course(t);
  const faultNow = () => new Evidence(root, true).snippet(UNPROVEN).proof.fault;
  assert.equal(faultNow(), 'It failed.');
  writeFileSync(path.join(root, PROVEN), 'b();\n');
  assert.equal(faultNow(), undefined);
});
