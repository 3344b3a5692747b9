/** The examples, in a project like the one that `npm init playwright` makes. */
import { execFile, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { findBrowser } from '../../examples/support/browser.ts';
import { listFiles } from '../../src/evidence/inputs.ts';
import { linkModules, PROJECT, writeFiles } from '../unit/publish/folder.ts';

/** The Node that npm was started on, before the launcher moved to a newer. */
export const NODE = process.env.npm_node_execpath ?? process.execPath;
export const NODE_VERSION = execFileSync(NODE, ['-v']).toString().trim();

const ANSWER =
  /^examples\/exercises\/[^/]+\/(?!(starter|solution)\.spec\.ts|(given|solution)\/)/;

export const EXAMPLES = listFiles(PROJECT, 'examples').filter(
  (file) => !ANSWER.test(file),
);

/** Its package.json has no "type", so Playwright compiles to CommonJS. */
export function pasteInto(folder) {
  for (const file of [...EXAMPLES, ...listFiles(PROJECT, 'demo-app/src')]) {
    fs.cpSync(path.join(PROJECT, file), path.join(folder, file));
  }
  linkModules(folder);
  writeFiles(folder, { 'package.json': '{ "name": "at-work" }' });
}

/** The application is not Playwright's to start: it is there already. */
export async function startShop() {
  const shop = spawn(
    process.execPath,
    ['demo-app/src/main.ts', '--port=0', '--stop-with-parent'],
    { cwd: PROJECT, stdio: ['pipe', 'pipe', 'inherit'] },
  );
  const [line] = await Promise.race([
    once(createInterface({ input: shop.stdout }), 'line'),
    once(shop, 'exit').then(() => ['The shop did not start.']),
  ]);
  const [url] = /http:\S+/.exec(line) ?? [];
  if (!url) throw new Error(line);
  return { url, stop: () => shop.kill() };
}

const specsOf = ({ specs = [], suites = [] }) => [
  ...specs,
  ...suites.flatMap(specsOf),
];

/** Runs Playwright on the reader's Node, and gives the gist of its report. */
export async function playwrightIn(folder, args, env = {}) {
  const cli = path.join(folder, 'node_modules/@playwright/test/cli.js');
  const report = path.join(folder, 'report.json');
  fs.rmSync(report, { force: true });
  const options = {
    cwd: folder,
    env: {
      ...process.env,
      NODE_TEST_CONTEXT: undefined,
      PLAYWRIGHT_JSON_OUTPUT_FILE: report,
      PWTEST_CACHE_DIR: path.join(folder, '.compiled'),
      SUREFOOT_BROWSER: findBrowser()?.executablePath,
      ...env,
    },
  };
  const output = await new Promise((resolve) => {
    const command = [cli, 'test', '--reporter=json', ...args];
    execFile(NODE, command, options, (_, out, error) => resolve(out + error));
  });
  if (!fs.existsSync(report)) throw new Error(output);
  const { errors, suites } = JSON.parse(fs.readFileSync(report, 'utf8'));
  const specs = suites.flatMap(specsOf);
  const failures = specs.flatMap(({ file, title, tests }) =>
    tests
      .filter(({ status }) => status === 'unexpected')
      .map(({ results }) => `${file}: ${title}: ${results[0].error?.message}`),
  );
  return {
    files: new Set(suites.map(({ file }) => file)),
    ran: specs.filter(({ tests }) => tests[0].status === 'expected').length,
    problems: [...errors.map((one) => one.stack ?? one.message), ...failures],
  };
}
