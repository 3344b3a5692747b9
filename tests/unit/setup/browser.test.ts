import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import path from 'node:path';
import { test } from 'node:test';
import { promisify } from 'node:util';
import { zipSync } from 'fflate';
import { installedBrowsers } from '../../../examples/support/installed-browsers.ts';
import { writeWhole } from '../../../src/system/files.js';
import { folderWith, PROJECT } from '../publish/folder.ts';

const placesOn = (platform, env) =>
  installedBrowsers(platform, env).map((file) => file.replaceAll('\\', '/'));

test('on Windows, Chrome and then Edge are sought where they install', () => {
  const places = placesOn('win32', {
    LOCALAPPDATA: 'C:\\Users\\a\\AppData\\Local',
    ProgramFiles: 'C:\\Program Files',
    'ProgramFiles(x86)': 'C:\\Program Files (x86)',
  });
  const wanted = [
    'C:/Users/a/AppData/Local/Google/Chrome/Application/chrome.exe',
    'C:/Program Files/Google/Chrome/Application/chrome.exe',
    'C:/Program Files (x86)/Microsoft/Edge/Application/msedge.exe',
  ];
  assert.deepEqual(
    places.filter((place) => wanted.includes(place)),
    wanted,
  );
});

test('on macOS, they are sought in both Applications folders', () => {
  const places = placesOn('darwin', { HOME: '/Users/a' });
  for (const place of [
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    '/Users/a/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge',
  ]) {
    assert.ok(places.includes(place), place);
  }
});

/** Runs code on a machine whose only browsers are in this folder. */
async function run(browsers, code, env = {}) {
  const { stdout } = await promisify(execFile)(process.execPath, ['-e', code], {
    cwd: PROJECT,
    env: { PATH: browsers, PLAYWRIGHT_BROWSERS_PATH: browsers, ...env },
  });
  return stdout;
}

/** Playwright's own word on both programs: a launch names the one it lacks. */
const ASK = `import { chromium } from '@playwright/test';
const { message } = await chromium.launch().catch((error) => error);
const shell = /exist at (.*)/.exec(message)[1];
console.log(JSON.stringify({ shell, full: chromium.executablePath() }));`;

const FIND = `import { findBrowser } from './examples/support/browser.ts';
console.log(JSON.stringify(findBrowser()));`;

test("Playwright's browser counts as the program that will be started", async (t) => {
  const browsers = folderWith(t);
  const { shell, full } = JSON.parse(await run(browsers, ASK));
  writeWhole(full, '');
  assert.deepEqual(JSON.parse(await run(browsers, FIND)), {
    source: 'playwright',
    executablePath: full,
  });
  writeWhole(shell, '');
  assert.deepEqual(
    JSON.parse(await run(browsers, FIND)),
    { source: 'playwright' },
    'examples/support/browser.ts no longer knows where the headless shell goes.',
  );
});

test('a download outlasts a pause in the line, and shows its progress', async (t) => {
  const browsers = folderWith(t);
  const programs = Object.values(JSON.parse(await run(browsers, ASK)));
  const names = programs.map((file) =>
    path.relative(browsers, file).split(path.sep).slice(1).join('/'),
  );
  const tools = ['ffmpeg-linux', 'ffmpeg-mac', 'ffmpeg-win64.exe'];
  const zip = zipSync(
    Object.fromEntries(
      [...names, ...tools, 'PrintDeps.exe'].map((name) => [
        name,
        new Uint8Array(1),
      ]),
    ),
  );
  const asked = [];
  const server = createServer((request, response) => {
    response.writeHead(200, { 'content-length': zip.length });
    response.write(zip.subarray(0, zip.length / 2));
    const pauseMs = asked.push(request.url) === 1 ? 6000 : 0;
    setTimeout(() => response.end(zip.subarray(zip.length / 2)), pauseMs);
  }).listen(0, '127.0.0.1');
  t.after(() => server.close());
  await once(server, 'listening');

  const output = await run(
    browsers,
    `import { fetchBrowser } from './src/setup/fetch-browser.ts';
    console.log(await fetchBrowser({ log: console.log }));`,
    {
      PLAYWRIGHT_DOWNLOAD_HOST: `http://127.0.0.1:${server.address().port}`,
      PLAYWRIGHT_SKIP_VALIDATE_HOST_REQUIREMENTS: '1',
    },
  );
  assert.match(output, /Downloading .* [45]0% of .*100% of .*'playwright'/s);
  assert.equal(
    new Set(asked).size,
    asked.length,
    'A file was asked for twice.',
  );
});
