import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { before, test } from 'node:test';
import { kitContents } from '../../src/kit/contents.js';
import { listSources, readFiles, writeFiles } from '../../src/kit/folder.js';
import { readManifest } from '../../src/kit/manifest.js';
import {
  baseIfFresh,
  digestSources,
  readSources,
  stampSite,
} from '../../src/package/sources.js';
import { npm, startNpm } from './outside.ts';
import { createSite, until } from './start-course.ts';
import { emptyFolder, project } from './verify/course.ts';

const clone = emptyFolder();
const home = emptyFolder();
const sources = readSources(project);
const EXEC = ['exec', '--offline', '--no', '--', 'surefoot'];
const surefoot = (...args) => npm(home, ...EXEC, ...args);

async function succeed(...command) {
  const { code, output } = await npm(...command);
  assert.equal(code, 0, output);
  return output;
}

// A site of one page keeps this quick, however large the course is.
before(async () => {
  writeFiles(clone, sources);
  writeFiles(
    clone,
    new Map([
      ['.gitignore', fs.readFileSync(path.join(project, '.gitignore'))],
      ['dist/index.html', '<h1>Proven</h1>'],
      ['examples/test-results/trace.zip', ''],
    ]),
  );
  const stamp = { sources: digestSources(sources), base: '/course/' };
  stampSite(path.join(clone, 'dist'), stamp);
  await succeed(clone, 'pack', `--pack-destination=${home}`);
  const [tarball] = fs.readdirSync(home);
  fs.writeFileSync(path.join(home, 'package.json'), '{}');
  await succeed(home, 'install', '--offline', '--no-audit', `./${tarball}`);
});

test('the package brings no other with it, and no results of a run', () => {
  const modules = fs.readdirSync(path.join(home, 'node_modules'));
  assert.deepEqual(
    modules.filter((name) => name[0] !== '.'),
    ['surefoot'],
  );
  const results = 'node_modules/surefoot/examples/test-results';
  assert.ok(!fs.existsSync(path.join(home, results)));
});

test('--help and --version answer', async () => {
  assert.match((await surefoot('--help')).output, /serve.*init <folder>/s);
  assert.deepEqual(await surefoot('--version'), {
    code: 0,
    output: `${readManifest(project).version}\n`,
  });
});

test("init writes the site's kit, and then refuses to write over it", async () => {
  const kit = path.join(home, 'my kit');
  assert.equal((await surefoot('init', 'my kit')).code, 0);
  const expected = kitContents(project, sources.get('package-lock.json'));
  assert.deepEqual(readFiles(kit, [...expected.keys()]), expected);

  const [answer] = listSources(kit, 'examples');
  fs.writeFileSync(path.join(kit, answer), 'My work');
  const { code, output } = await surefoot('init', 'my kit');
  assert.match(output, /"my kit" is not empty/);
  assert.equal(code, 1);
  assert.equal(fs.readFileSync(path.join(kit, answer), 'utf8'), 'My work');
});

test('serve serves the packed site, with nothing to set up', async (t) => {
  const cache = emptyFolder();
  const server = startNpm(
    home,
    [...EXEC, 'serve', '--port=0', '--shop-port=0'],
    {
      XDG_CACHE_HOME: cache,
    },
  );
  t.after(server.stop);
  await until(() => server.output());
  const [url] =
    /http:\S+\/course\//.exec(server.output()) ?? assert.fail(server.output());
  assert.equal(await (await fetch(url)).text(), '<h1>Proven</h1>');
  assert.deepEqual(fs.readdirSync(cache), []);
});

test('a site that is older than the sources is not packed', async () => {
  fs.appendFileSync(path.join(clone, 'docs/shop.md'), 'More.');
  const output = await succeed(clone, 'pack', '--dry-run', '--json');
  assert.match(output, /packed\/lockfile\.json/);
  assert.doesNotMatch(output, /packed\/site/);
});

test('a build marks its site with the sources that it is of', async () => {
  const course = createSite();
  await course.verify();
  await course.run(['build'], { BASE_PATH: '/course' });
  const digest = digestSources(readSources(course.root));
  assert.equal(baseIfFresh(course.at('dist'), digest), '/course/');
});
