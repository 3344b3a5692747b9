import assert from 'node:assert/strict';
import { readdirSync, rmSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { BOOK_VERSION, writeBook } from '../../../src/evidence/book.ts';
import { assetPath, writeAsset } from '../../../src/evidence/store.ts';
import { gatherExtras } from '../../../src/publish/extras.ts';
import { folderWith, linkModules } from './folder.ts';

function provenCourse(t) {
  const root = folderWith(t);
  const store = (text) => writeAsset(root, Buffer.from(text), 'bin');
  const [picture, trace, failure, asset] = ['a', 'b', 'c', 'd'].map(store);
  store('named by nothing');
  const place = { file: 'a.ts', line: 1 };
  const step = {
    title: '',
    place,
    specLine: 1,
    startMs: 0,
    durationMs: 1,
    failed: false,
    picture,
  };
  const run = (replay) => ({
    ...place,
    title: '',
    durationMs: 1,
    assertions: 1,
    command: '',
    replay,
  });
  writeBook(root, {
    version: BOOK_VERSION,
    tools: { playwright: '', browser: '', recorder: '' },
    inputs: {},
    experiments: {},
    snippets: {
      a: { kind: 'passes', tests: [run({ steps: [step], trace })] },
      b: {
        kind: 'fails',
        test: run({ steps: [], trace: failure }),
        error: { message: '', frames: [] },
        line: 1,
        unreached: [],
      },
    },
    attachments: { 'a.ts': [{ name: '', contentType: '', asset }] },
  });
  linkModules(root);
  return { root, named: [picture, trace, failure, asset] };
}

test('exactly the assets that the book names are published', async (t) => {
  const { root, named } = provenCourse(t);
  await gatherExtras(root, path.join(root, 'out'));
  assert.deepEqual(
    readdirSync(path.join(root, 'out/evidence')).sort(),
    named.sort(),
  );
});

test('a lost asset is an error, not a gap in the site', async (t) => {
  const { root, named } = provenCourse(t);
  rmSync(assetPath(root, named[0]));
  await assert.rejects(
    gatherExtras(root, path.join(root, 'out')),
    /npm run verify/,
  );
});
