import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { createServer } from 'node:net';
import path from 'node:path';
import { test } from 'node:test';
import { chromium, expect } from '@playwright/test';
import { serveSite } from '../../src/publish/server.js';
import { browserVersion } from '../../src/setup/browser-version.ts';
import { ensureBrowser } from '../../src/setup/browser.ts';
import { folderWith, linkModules, PROJECT } from '../unit/publish/folder.ts';

const { executablePath } = await ensureBrowser();
const onLinux = { skip: process.platform !== 'linux' };

test(
  'a browser is started once, and again only when it changes',
  onLinux,
  async (t) => {
    const script = `#!/bin/sh\nprintf x >> "$0.starts"\nexec "${executablePath ?? chromium.executablePath()}" "$@"\n`;
    const folder = folderWith(t, { wrapper: script });
    const wrapper = path.join(folder, 'wrapper');
    const notes = path.join(folder, 'notes');
    const ask = () =>
      browserVersion({ source: 'path', executablePath: wrapper }, notes);
    const starts = () => fs.readFileSync(`${wrapper}.starts`).length;

    assert.match(await ask(), /^\d+(\.\d+){3}$/);
    await ask();
    assert.equal(starts(), 1);

    // As if the program behind the wrapper had been another when it was noted.
    const noteFile = path.join(notes, fs.readdirSync(notes)[0]);
    const note = JSON.parse(fs.readFileSync(noteFile, 'utf8'));
    const program = Object.keys(note.files).find((file) => file !== wrapper);
    assert.ok(program);
    note.files[program] = 'older';
    fs.writeFileSync(noteFile, JSON.stringify(note));
    await ask();
    assert.equal(starts(), 2);
  },
);

/** Sets up in a copy of the project that has no browser and no download. */
async function setUpWithNpm(t, npm) {
  const closed = createServer().listen(0, '127.0.0.1');
  await once(closed, 'listening');
  const { port } = closed.address();
  await once(closed.close(), 'close');

  const root = folderWith(t, {
    'package.json': '{"type":"module"}',
    'npm-cli.js': npm,
  });
  linkModules(root);
  for (const part of ['src/setup', 'src/system', 'examples/support']) {
    fs.cpSync(path.join(PROJECT, part), path.join(root, part), {
      recursive: true,
    });
  }
  const code = `import { ensureBrowser } from './src/setup/browser.ts';
    await ensureBrowser({ log: console.log }).catch((error) => console.log(error.message));`;
  const { stdout } = spawnSync(process.execPath, ['-e', code], {
    cwd: root,
    encoding: 'utf8',
    env: {
      PATH: root,
      PLAYWRIGHT_BROWSERS_PATH: path.join(root, 'browsers'),
      PLAYWRIGHT_DOWNLOAD_HOST: `http://127.0.0.1:${port}`,
      npm_execpath: path.join(root, 'npm-cli.js'),
    },
  });
  return { stdout, left: fs.readdirSync(path.join(root, '.surefoot')) };
}

test(
  'when the download fails and the package is not the pinned one, nothing is installed',
  { skip: process.platform !== 'linux' || process.arch !== 'x64' },
  async (t) => {
    const npm = `import fs from 'node:fs';
    fs.writeFileSync(process.argv[4].replace('--pack-destination=', '') + '/a.tgz', 'other');`;
    const { stdout, left } = await setUpWithNpm(t, npm);
    assert.match(
      stdout,
      /Playwright's.*ECONNREFUSED.*npm package.*checksum.*SUREFOOT_BROWSER/s,
    );
    assert.deepEqual(left, []);
  },
);

test('an open page follows the builds, from before the first', async (t) => {
  const server = await serveSite({ liveReload: true });
  t.after(server.close);
  const browser = await chromium.launch({ executablePath });
  t.after(() => browser.close());
  const page = await browser.newPage();
  await page.goto(server.url);

  for (const text of ['Pending', 'Proven']) {
    server.show(folderWith(t, { 'index.html': `<h1>${text}</h1>` }));
    await expect(page.getByRole('heading')).toHaveText(text, {
      timeout: 60_000,
    });
  }
});
