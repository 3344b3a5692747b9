import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { serveSite } from '../../../src/publish/server.js';
import { folderWith } from './folder.ts';

async function serve(t, options = {}) {
  const top = folderWith(t, {
    'private/note.txt': 'private',
    'site/index.html': '<body>home</body>',
    'site/404.html': 'lost',
    'site/été/index.html': 'summer',
    'site/app.js': 'script',
    'site/trace-viewer/index.html': 'viewer',
  });
  symlinkSync(
    path.join(top, 'private'),
    path.join(top, 'site/link'),
    'junction',
  );
  const server = await serveSite({ base: '/course/', ...options });
  t.after(server.close);
  server.show(path.join(top, 'site'));
  const get = (address, init?) => fetch(new URL(address, server.url), init);
  return { server, get, text: async (address) => (await get(address)).text() };
}

test('pages are served as they are, under the base path', async (t) => {
  const { text } = await serve(t);
  assert.equal(await text(''), '<body>home</body>');
  assert.equal(await text('été/'), 'summer');
});

test("a folder's address gains its slash and keeps its query", async (t) => {
  const { server, get } = await serve(t);
  assert.equal((await get('/course?a=1')).url, `${server.url}?a=1`);
});

test('scripts come with their type, compressed', async (t) => {
  const { headers } = await (await serve(t)).get('app.js');
  assert.match(headers.get('content-type'), /^text\/javascript/);
  assert.equal(headers.get('content-encoding'), 'gzip');
});

for (const address of [
  'gone/',
  '/app.js',
  '..%2Fprivate%2Fnote.txt',
  'link/note.txt',
  '%00',
]) {
  test(`${address} gets the site's 404 page`, async (t) => {
    const response = await (await serve(t)).get(address);
    assert.deepEqual([response.status, await response.text()], [404, 'lost']);
  });
}

test('a malformed address is refused', async (t) => {
  assert.equal((await (await serve(t)).get('%E0%A4')).status, 400);
});

test('an open page can tell that it has been rebuilt', async (t) => {
  const { server, get, text } = await serve(t, { liveReload: true });
  const [, version] = /data-version="(\w+)"/.exec(await text(''));
  const current = async () =>
    (await get('', { method: 'HEAD' })).headers.get('etag');
  assert.ok((await current()).includes(version));
  server.show(folderWith(t, { 'index.html': 'proven' }));
  assert.ok(!(await current()).includes(version));
  assert.equal(await text('app.js'), 'script');
});

test('the trace viewer gets no reload script', async (t) => {
  const { text } = await serve(t, { liveReload: true });
  assert.equal(await text('trace-viewer/'), 'viewer');
});

test('a visit is told only for a page that exists, which shows the answer', async (t) => {
  const visits = [];
  const status = { state: 'working', text: 'It’s <running>', percent: 7 };
  const onVisit = (visit) => visits.push(visit) && status;
  const { get, text } = await serve(t, { liveReload: true, onVisit });
  assert.match(await text('été/'), /role="status">It’s &lt;running>.*"7"/s);
  const { headers } = await get('', { method: 'HEAD' });
  assert.deepEqual(
    JSON.parse(decodeURIComponent(headers.get('x-proving'))),
    status,
  );
  for (const address of ['gone/', 'app.js', 'trace-viewer/'])
    await get(address);
  assert.deepEqual(visits, [
    { page: 'été/index.html', how: 'load' },
    { page: 'index.html', how: 'poll' },
  ]);
});
