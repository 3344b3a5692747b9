import assert from 'node:assert/strict';
import { EventEmitter, once } from 'node:events';
import { renameSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { setImmediate } from 'node:timers/promises';
import { coalesce, watchSources } from '../../../src/cli/watch.ts';
import { folderWith, writeFiles } from '../publish/folder.ts';

test('edits during a run make one more run, after it', async (t) => {
  t.mock.timers.enable({ apis: ['setTimeout'] });
  const runs = [];
  const request = coalesce(() => new Promise((finish) => runs.push(finish)));
  for (let burst = 0; burst < 3; burst++) {
    request();
    request();
    t.mock.timers.runAll();
    await setImmediate();
  }
  assert.equal(runs.length, 1);
  for (const index of [0, 1]) {
    runs[index]();
    await setImmediate();
  }
  assert.equal(runs.length, 2);
});

test("a saved example is noticed, and a run's output is not", async (t) => {
  const stop = new AbortController();
  t.after(() => stop.abort());
  const files = { 'examples/test-results/a.txt': '', 'examples/a/b.ts': '' };
  const root = folderWith(t, files);
  const changed = new Promise((resolve) =>
    watchSources(root, ['examples'], stop.signal, resolve),
  );
  writeFiles(root, files);
  assert.ok((await changed).startsWith(path.join('examples', 'a')));
});

test('a file that an editor saves by renaming is noticed every time', async (t) => {
  const stop = new AbortController();
  t.after(() => stop.abort());
  const root = folderWith(t, { 'examples/a/b.ts': '' });
  const changes = new EventEmitter();
  watchSources(root, ['examples'], stop.signal, (file) =>
    changes.emit(path.basename(file)),
  );
  const notice = (name) =>
    once(changes, name, { signal: AbortSignal.timeout(30_000) });

  for (const round of ['one', 'two', 'three']) {
    writeFiles(root, { draft: round });
    renameSync(path.join(root, 'draft'), path.join(root, 'examples/a/b.ts'));
    await assert.doesNotReject(notice('b.ts'));
    // Once this is seen, no late event of that save can pass for the next.
    writeFiles(root, { [`examples/${round}`]: '' });
    await notice(round);
  }
});
