/**
 * The door to every command. It must run on a bare Node 20, so it is plain
 * JavaScript and imports no package. It moves to a newer Node if this one will
 * not do, installs what is missing, and then runs the command.
 */
import module from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { inspectInstall, install } from '../setup/dependencies.js';
import { SetupError, Stopped } from '../setup/error.js';
import { fallbackNode, isNewEnough, noNode } from '../setup/node.js';
import { runProgram } from '../setup/program.js';
import { recoverOptions } from './swallowed-options.js';

const launcher = fileURLToPath(import.meta.url);
const project = path.join(launcher, '../../..');
const modules = path.join(project, 'node_modules');

/** @param {string} folder */
function putFirstOnPath(folder) {
  const folders = process.env.PATH?.split(path.delimiter) ?? [];
  if (folders[0] !== folder) {
    process.env.PATH = [folder, ...folders].join(path.delimiter);
  }
}

/** @param {string} node */
async function launchOn(node) {
  // For the examples that start a program with `node`.
  putFirstOnPath(path.dirname(node));
  const args = [launcher, ...process.argv.slice(2)];
  process.exitCode = (await runProgram(node, args, { stdio: 'inherit' })).code;
}

/**
 * An install that holds the "node" package has npm start this file on that
 * Node, and a repair would take the program away from under it.
 */
function ownNode() {
  const node = process.env.npm_node_execpath;
  if (node && !node.startsWith(modules) && process.platform !== 'win32') {
    return node;
  }
  throw new SetupError(
    'node_modules needs repair, and this command is running on a Node inside it.\nDelete the folder node_modules, and run the command again.',
  );
}

/** Node 22 calls its SQLite experimental, which is no concern of a reader's. */
function hideSqliteWarning() {
  const printers = process.listeners('warning');
  process.removeAllListeners('warning').on('warning', (warning) => {
    if (warning.message.startsWith('SQLite is an experimental')) return;
    for (const print of printers) print(warning);
  });
}

/** @param {string} command */
async function launch(command) {
  if (Number.parseInt(process.versions.node) < 20) {
    throw noNode(command, `Surefoot cannot start on Node ${process.version}.`);
  }
  process.argv.push(...recoverOptions(process.argv.slice(2), process.env));

  // Some Linux distributions build Node without its TypeScript support.
  if (
    !isNewEnough(process.versions.node, command) ||
    !process.features.typescript
  ) {
    const node = await fallbackNode(project, command);
    if (node !== process.execPath) return launchOn(node);
    throw new SetupError(
      'Node has been told not to run TypeScript.\nTake the flag that says so out of NODE_OPTIONS.',
    );
  }

  const { state } = inspectInstall(project);
  if (state !== 'good') {
    if (process.execPath.startsWith(modules)) return launchOn(ownNode());
    await install(project, state);
  }

  // As under `npm run`, so that a command behaves alike however it was started.
  putFirstOnPath(path.join(modules, '.bin'));
  hideSqliteWarning();
  // Shared with every child: a test run starts hundreds of them.
  const { directory } = module.enableCompileCache();
  if (directory) process.env.NODE_COMPILE_CACHE ??= directory;
  await import('./main.ts');
}

try {
  await launch(process.argv[2] ?? '');
} catch (error) {
  if (error instanceof SetupError) console.error(error.message);
  else if (!(error instanceof Stopped)) throw error;
  process.exitCode = error instanceof Stopped ? 130 : 1;
}
