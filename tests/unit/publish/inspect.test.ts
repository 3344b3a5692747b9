import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readAddress } from '../../../src/publish/address.ts';
import { findProblems, readPages } from '../../../src/publish/inspect.ts';
import { folderWith } from './folder.ts';

async function problemsIn(t, lesson, settings = {}, files = {}) {
  const site = folderWith(t, {
    'index.html': '<h1 id="café">Home</h1><a name=old></a>',
    'a b.png': '',
    'lessons/one/index.html': lesson,
    ...files,
  });
  return findProblems(site, await readPages(site), {
    base: '/course/',
    siteUrl: 'https://example.com',
    preview: false,
    ...settings,
  });
}

const SOUND = {
  'links to pages':
    '<a href="/course/"><a href="/course"><a href="../one"><a href="../../?a=1&amp;b">',
  'links to anchors':
    '<p id="x"><a href="#x"><a href="#"><a href="/course/#caf%C3%A9"><a href="/course/#old">',
  'an encoded file name': '<img src="/course/a%20b.png">',
  'links to other sites':
    '<a href="https://example.org/x"><a href="https://example.com/other/"><a href="mailto:a@example.com">',
  'markup that is only text':
    '<!-- <a href="/x"> --><script>"<pre><a href=/x>"</script><p title="<a href=/x>">&lt;pre&gt;',
  'code in a snippet or output':
    '<figure data-snippet="a#b"><figure></figure><pre></pre></figure><figure data-output><pre></pre></figure>',
};
for (const [name, html] of Object.entries(SOUND)) {
  test(`accepts ${name}`, async (t) => {
    assert.deepEqual(await problemsIn(t, html), []);
  });
}

const FAULTY = {
  'a missing page': ['<a href="../two/">', /"..\/two\/" leads to no page/],
  'a link in the wrong case': ['<a href="../One/">', /no page/],
  'a missing picture': [
    '<img srcset="/course/a%20b.png 1x, x.png 2x">',
    /"x.png"/,
  ],
  'a missing script': ['<script src="x.js"></script>', /"x.js"/],
  'a missing anchor': ['<a href="/course/#cafe">', /no such anchor/],
  'a missing anchor on the same page': ['<a href="#café">', /no such anchor/],
  'a link that forgets the base path': [
    '<a href="/lessons/one/">',
    /base path/,
  ],
  "a broken link by the site's full address": [
    '<a href="https://example.com/course/x/">',
    /no page/,
  ],
  'code after a snippet': [
    '<figure data-output></figure><pre><b>a &lt; b</b></pre>',
    /"a < b" is not a snippet/,
  ],
  'code in a plain figure': ['<figure><pre>x</pre></figure>', /not a snippet/],
  'a pending snippet': [
    '<figure data-snippet="a.ts#b" data-proof="pending">',
    /a.ts#b has no proof/,
  ],
};
for (const [name, [html, message]] of Object.entries(FAULTY)) {
  test(`reports ${name}, with its page`, async (t) => {
    const problems = await problemsIn(t, html);
    assert.equal(problems.length, 1);
    assert.match(problems[0], /^\/lessons\/one\/: /);
    assert.match(problems[0], message);
  });
}

test('a preview may hold pending snippets', async (t) => {
  const html = '<figure data-snippet="a#b" data-proof="pending">';
  assert.deepEqual(await problemsIn(t, html, { preview: true }), []);
});

test("reports a style sheet's missing font", async (t) => {
  const css = `a{src:url(x.woff2);mask:url("data:image/svg+xml,<g fill='url(%23a)'/>")}`;
  const problems = await problemsIn(t, '', {}, { 'a.css': css });
  assert.match(problems.join('\n'), /^\/a.css: the link "x.woff2"[^\n]*$/);
});

test('reports a fault that many pages share once', async (t) => {
  const html = '<a href="/course/gone/">';
  const problems = await problemsIn(t, html, {}, { 'z/index.html': html });
  assert.match(problems.join('\n'), /^\/lessons\/one\/ and 1 more: [^\n]*$/);
});

test('a base path may be written with or without its slashes', () => {
  const bases = ['', '/', 'a', '/a/b/'].map(
    (BASE_PATH) => readAddress({ BASE_PATH }).base,
  );
  assert.deepEqual(bases, ['/', '/', '/a/', '/a/b/']);
});

test('an address that cannot be right is refused by name', () => {
  assert.throws(() => readAddress({ SITE_URL: 'example.com' }), /SITE_URL is/);
  assert.throws(() => readAddress({ BASE_PATH: '/../a' }), /BASE_PATH is/);
  assert.throws(() => readAddress({ BASE_PATH: 'C:/Git/a' }), /BASE_PATH is/);
});
