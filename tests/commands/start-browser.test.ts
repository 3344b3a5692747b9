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

test('an open page follows the builds and the work, and keeps its place', async (t) => {
  let status = { state: 'working', text: 'Running <b>these</b>.' };
  const server = await serveSite({ liveReload: true, onVisit: () => status });
  t.after(server.close);
  const browser = await chromium.launch({ executablePath });
  t.after(() => browser.close());
  const page = await browser.newPage();
  await page.goto(server.url);
  const eventually = expect.configure({ timeout: 60_000 });

  const show = (title, height) => {
    // Chromium would keep the place by itself. Not every browser does.
    const html = `<!doctype html><html style="overflow-anchor: none"><main>
      <h1>${title}</h1><div style="height: ${height}px"></div>
      <p>Read this</p><details><summary>Solution</summary>Wait</details>
      <div style="height: 3000px"></div></main>`;
    server.show(folderWith(t, { 'index.html': html }));
    return eventually(page.getByRole('heading')).toHaveText(title);
  };
  await show('Pending', 1000);
  await eventually(page.getByRole('status')).toHaveText(status.text);
  await page.getByText('Solution').click();
  const passage = page.getByText('Read this');
  await passage.evaluate((element) => element.scrollIntoView());
  const before = await passage.boundingBox();

  await show('Proven', 2000);
  status = { state: 'finished', text: 'Done.' };
  await eventually(page.getByRole('status')).toHaveText('Done.');
  assert.deepEqual(await passage.boundingBox(), before);
  await expect(page.getByRole('group')).toHaveAttribute('open');

  await page.getByRole('button', { name: 'Hide' }).click();
  await expect(page.getByRole('status')).toBeHidden();
});
