import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import {
  createDraft,
  recoverDrafts,
  swapIntoDist,
} from '../../../src/publish/drafts.ts';
import { folderWith, writeFiles } from './folder.ts';

const abandoned = `.surefoot/builds/${spawnSync(process.execPath, ['-v']).pid}-x`;
const dist = (root) => readdirSync(path.join(root, 'dist'));

test('a swap leaves nothing of the old site', (t) => {
  const root = folderWith(t, { 'dist/old': '' });
  const draft = createDraft(root);
  writeFiles(draft, { 'site/new': '' });
  swapIntoDist(root, draft, path.join(draft, 'site'));
  assert.deepEqual(dist(root), ['new']);
});

test('a swap that fails puts the old site back', (t) => {
  const root = folderWith(t, { 'dist/old': '' });
  const draft = createDraft(root);
  assert.throws(() => swapIntoDist(root, draft, path.join(draft, 'site')));
  assert.deepEqual(dist(root), ['old']);
});

test('the old site comes back after a kill in mid-swap', (t) => {
  const root = folderWith(t, { [`${abandoned}/previous/old`]: '' });
  recoverDrafts(root);
  assert.deepEqual(dist(root), ['old']);
});

test('the new site stays after a kill just past the swap', (t) => {
  const root = folderWith(t, {
    [`${abandoned}/previous/old`]: '',
    'dist/new': '',
  });
  recoverDrafts(root);
  assert.deepEqual(dist(root), ['new']);
});

test('abandoned drafts are swept, and those in use are kept', (t) => {
  const root = folderWith(t, { [`${abandoned}/site/half`]: '' });
  const inUse = createDraft(root);
  recoverDrafts(root);
  assert.deepEqual(readdirSync(path.dirname(inUse)), [path.basename(inUse)]);
  assert.equal(existsSync(path.join(root, 'dist')), false);
});
