import assert from 'node:assert/strict';
import fs from 'node:fs';
import { before, test } from 'node:test';
import { createSite, homePage } from './start-course.ts';

const course = createSite();
const build = () => course.run(['build'], { BASE_PATH: '/course' });
const drafts = () => fs.readdirSync(course.at('.surefoot/builds'));

let goodPage;
before(async () => {
  await course.verify();
  course.write(
    homePage('<a href="/course/#title"></a><a href="trace-viewer/"></a>'),
  );
  const { code, output } = await build();
  assert.equal(code, 0, output);
  goodPage = course.read('dist/index.html');
});

async function assertRefused(message) {
  const { code, output } = await build();
  assert.match(output, message);
  assert.equal(code, 1);
  assert.equal(course.read('dist/index.html'), goodPage);
  assert.deepEqual(drafts(), []);
}

test('the site has its proof, and the trace viewer with its licence', () => {
  assert.match(goodPage, /data-proof="passes"/);
  assert.match(course.read('dist/trace-viewer/LICENSE'), /Apache License/);
});

test('search covers the pages, and not the trace viewer', () => {
  const { languages } = JSON.parse(
    course.read('dist/pagefind/pagefind-entry.json'),
  );
  assert.equal(languages.en.page_count, 1);
});

test('a broken link and a broken anchor fail the build and keep the last site', async () => {
  course.write(homePage('<a href="gone/"></a><a href="#nowhere"></a>'));
  await assertRefused(
    /"gone\/" leads to no page.*"#nowhere" leads to no such anchor/s,
  );
});

test('a killed build keeps the last site, as does the failed one that clears up after it', async () => {
  const kill = `process.kill(process.ppid, 'SIGKILL'); process.exit(1);`;
  course.write(homePage('', kill));
  await build();
  assert.equal(course.read('dist/index.html'), goodPage);
  assert.equal(drafts().length, 1);

  course.write(homePage('', 'throw new Error("This page is broken");'));
  await assertRefused(/This page is broken/);
});

test('stale evidence is refused', async () => {
  course.write(homePage());
  course.edit('demo-app/src/main.ts', 'PRICE = 40', 'PRICE = 41');
  await assertRefused(/Not built.*npm run verify/s);
});
