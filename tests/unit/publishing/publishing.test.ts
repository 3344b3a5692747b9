import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { test } from 'node:test';
import { inflateSync } from 'node:zlib';
import { readAddress } from '../../../src/publish/address.ts';
import { findProblems, readPages } from '../../../src/publish/inspect.ts';
import { drawCard } from '../../../src/site/publishing/card/index.ts';
import { readCommit } from '../../../src/site/publishing/commit.ts';
import { feed } from '../../../src/site/publishing/listings.ts';
import {
  REDIRECTS,
  writeRedirects,
} from '../../../src/site/publishing/redirects.ts';
import { folderWith, writeFiles } from '../publish/folder.ts';

const ADDRESSES = [
  [{}, 'https://a.example /learn/'],
  [{ SITE_URL: '', BASE_PATH: '' }, 'https://a.example /learn/'],
  [{ BASE_PATH: '/' }, 'https://a.example /'],
  [{ SITE_URL: 'https://b.example' }, 'https://b.example /'],
  [{ SITE_URL: 'https://b.example', BASE_PATH: '/c' }, 'https://b.example /c/'],
];
for (const [env, expected] of ADDRESSES) {
  test(`with ${JSON.stringify(env)}, a configured site is at ${expected}`, () => {
    const { siteUrl, base } = readAddress(env, 'https://a.example/learn');
    assert.equal(`${siteUrl} ${base}`, expected);
  });
}

test('a configured address that is not plain is refused', () => {
  for (const address of [
    'a.example',
    'https://a.example/?x',
    'https://a.example/a b',
  ]) {
    assert.throws(() => readAddress({}, address), /src\/site\/config\.ts/);
  }
});

test('a title stays text in the feed', () => {
  const page = { title: 'A & <b>', description: '', url: 'https://a.example/' };
  assert.match(feed(page, page.url, [page]), /<item><title>A &amp; &lt;b&gt;</);
});

async function problemsAfter(t, moves) {
  const root = folderWith(t, {
    [REDIRECTS]: moves,
    'site/new/index.html': '<h1 id="a"></h1>',
  });
  const site = path.join(root, 'site');
  writeRedirects(root, site, { base: '/course/' });
  return findProblems(site, await readPages(site), {
    base: '/course/',
    preview: false,
  });
}

test('the link check covers the target of a redirect, and its anchor', async (t) => {
  const problems = await problemsAfter(
    t,
    '/a/: /new/#a\n/b/: /gone/\n/c/: /new/#b',
  );
  assert.equal(problems.length, 2);
  assert.match(
    problems.join(),
    /\/b\/:.*leads to no page.*\/c\/:.*no such anchor/,
  );
});

const BAD_MOVES = {
  '/new/: /other/': /still a page/,
  '/a/: /b/\n/b/: /a/': /has moved too/,
  '/../a/: /new/': /cannot be used/,
  '/a/: //example.com/': /cannot be used/,
  '/a/: /new/\n/a/: /new/': /redirects\.yaml.*unique/s,
  '- /a/': /Write each move as/,
};
for (const [moves, message] of Object.entries(BAD_MOVES)) {
  test(`the redirects ${JSON.stringify(moves)} are refused`, (t) =>
    assert.rejects(problemsAfter(t, moves), message));
}

/** The columns of a card that hold any ink. */
function inkedColumns(heading) {
  const png = drawCard({ site: '', heading, footing: '' });
  const rows = inflateSync(png.subarray(png.indexOf('IDAT') + 4, -16));
  const columns = new Set();
  rows
    .subarray(0, 1201 * 480)
    .forEach((shade, index) => shade && columns.add(index % 1201));
  return [...columns];
}

test('a long title shrinks to stay within the margins of its card', () => {
  for (const heading of ['Word '.repeat(40), 'W'.repeat(60)]) {
    const columns = inkedColumns(heading);
    assert.ok(columns.length > 500);
    assert.ok(Math.min(...columns) > 80 && Math.max(...columns) < 1120);
  }
});

test('a title that the face cannot set is left off its card', () => {
  assert.deepEqual(inkedColumns('待機'), []);
});

test('the commit is absent without a repository, and says when files differ', (t) => {
  const root = folderWith(t, { 'package.json': '{}' });
  const git = (line) =>
    execFileSync('git', line.split(' '), {
      cwd: root,
      encoding: 'utf8',
      stdio: 'pipe',
    }).trim();
  assert.equal(readCommit(root), undefined);

  git('init');
  git('add .');
  git(
    '-c user.name=Test -c user.email=test@example.com -c commit.gpgsign=false commit -m First',
  );
  const hash = git('rev-parse HEAD');
  assert.deepEqual(readCommit(root), { hash, dirty: false });

  writeFiles(root, { 'copy/package.json': '{}' });
  assert.deepEqual(readCommit(root), { hash, dirty: true });
  assert.equal(readCommit(path.join(root, 'copy')), undefined);
});
