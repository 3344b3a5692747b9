/**
 * The door to every command. It must run on a bare Node 20, so it is plain
 * JavaScript and imports no package. It installs what is missing, then runs
 * the command on the project's own Node.
 */
import { spawn } from 'node:child_process';
import { lstatSync } from 'node:fs';
import module from 'node:module';
import { constants } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { inspectInstall, projectNode } from '../setup/dependencies.js';
import { npmCommand } from '../setup/npm.js';

const project = fileURLToPath(new URL('../..', import.meta.url));
const modules = path.join(project, 'node_modules');

/**
 * @param {string} message
 * @returns {never}
 */
function fail(message) {
  console.error(message);
  process.exit(1);
}

/**
 * Runs a program to its end, passing on any request to stop.
 * @param {string} command
 * @param {string[]} args
 * @param {import('node:child_process').SpawnOptions} options
 * @returns {Promise<{ code: number, stopped: boolean }>}
 */
function run(command, args, options) {
  const child = spawn(command, args, options);
  /** @param {NodeJS.Signals} signal */
  const forward = (signal) => {
    // Windows tells the child itself; there, `kill` would deny it a clean end.
    if (process.platform !== 'win32') child.kill(signal);
  };
  const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'];
  for (const signal of signals) process.on(signal, forward);
  return new Promise((resolve) => {
    child.on('error', (error) => {
      fail(`Could not run ${command}: ${error.message}`);
    });
    child.on('close', (code, signal) => {
      for (const name of signals) process.off(name, forward);
      resolve({
        code: signal ? 128 + constants.signals[signal] : (code ?? 1),
        stopped: child.killed,
      });
    });
  });
}

/** @param {'incomplete' | 'outdated'} state */
async function install(state) {
  if (lstatSync(modules, { throwIfNoEntry: false })?.isSymbolicLink()) {
    fail(
      'node_modules does not match package-lock.json, and it is a link, so it may serve another checkout.\nRemove the link, or run "npm ci" where it points.',
    );
  }
  console.error('Installing dependencies…');
  const [command, args] = npmCommand([
    ...(state === 'outdated' ? ['install', '--no-save'] : ['ci']),
    '--include=dev',
    '--include=optional',
    '--no-audit',
    '--no-fund',
    // npm runs on the system's Node, and would warn that packages need a newer.
    '--engine-strict=false',
    '--loglevel=error',
  ]);
  const explainWait = () => {
    console.error('\nStopping, once npm has finished its present step…');
  };
  process.once('SIGINT', explainWait);
  const { code, stopped } = await run(command, args, {
    cwd: project,
    stdio: ['ignore', process.stderr, process.stderr],
  });
  process.off('SIGINT', explainWait);
  if (stopped) process.exit(130);
  if (code !== 0) {
    fail(
      'The dependencies could not be installed; npm gives the cause above.\nPut that right and run the command again.',
    );
  }
}

if (Number.parseInt(process.versions.node) < 20) {
  fail(`Surefoot needs Node 20 or later. This is ${process.version}.`);
}

const found = inspectInstall(project);
if (found.state === 'no-lockfile') {
  fail(
    'package-lock.json is missing or damaged.\nRestore it with "git restore package-lock.json".',
  );
}
if (found.state !== 'good') await install(found.state);

// As under `npm run`, so that a command behaves alike however it was started.
const bin = path.join(modules, '.bin');
const folders = process.env.PATH?.split(path.delimiter) ?? [];
if (folders[0] !== bin) {
  process.env.PATH = [bin, ...folders].join(path.delimiter);
}

const main = new URL('main.ts', import.meta.url);
if (found.state === 'good' && found.node === process.versions.node) {
  // Shared with every child: a test run starts hundreds of them.
  const { directory } = module.enableCompileCache();
  if (directory) process.env.NODE_COMPILE_CACHE ??= directory;
  await import(main.href);
} else {
  const node =
    projectNode(project) ??
    fail(
      'The "node" package did not install its program, which happens when npm is set to ignore scripts.\nRun "npm ci --ignore-scripts=false".',
    );
  const args = [fileURLToPath(main), ...process.argv.slice(2)];
  process.exitCode = (await run(node, args, { stdio: 'inherit' })).code;
}
