/** Runs npm without a shell, on this Node. */
import { existsSync } from 'node:fs';
import path from 'node:path';
import { Stopped } from './error.js';
import { runProgram } from './program.js';

/**
 * npm leaves out optional packages, native ones among them, that ask for a
 * newer Node than the one it runs on. So it runs on the command's.
 * @param {string[]} args
 * @returns {[command: string, args: string[]]}
 */
export function npmCommand(args) {
  const script = findNpm();
  if (script) return [process.execPath, [script, ...args]];
  return process.platform === 'win32'
    ? ['cmd.exe', ['/d', '/c', 'npm', ...args]]
    : ['npm', args];
}

function findNpm() {
  const { npm_execpath: script, PATH = '' } = process.env;
  // Other package managers set the same variable.
  if (script?.endsWith('npm-cli.js')) return script;
  if (process.platform !== 'win32') return undefined;
  // npm.cmd would choose the Node beside it, and needs a shell's quoting.
  return PATH.split(path.delimiter)
    .map((folder) => path.join(folder, 'node_modules/npm/bin/npm-cli.js'))
    .find((file) => existsSync(file));
}

/**
 * Gives the exit code, or throws if the user asked to stop.
 * @param {string[]} args
 * @param {import('node:child_process').SpawnOptions} options
 */
export async function runNpm(args, options) {
  const quiet = ['--no-audit', '--no-fund', '--loglevel=error'];
  const explainWait = () => {
    console.error('\nStopping, once npm has finished its present step…');
  };
  process.once('SIGINT', explainWait);
  const npm = npmCommand([...args, ...quiet]);
  const { code, stopped } = await runProgram(...npm, options);
  process.off('SIGINT', explainWait);
  if (stopped) throw new Stopped();
  return code;
}
