/** Runs npm as a user would: on their own Node, with none of this checkout. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { npmCommand } from '../../src/setup/npm.js';

const PATH = process.env.PATH.split(path.delimiter)
  .filter((folder) => !/node_modules|\.surefoot/.test(folder))
  .join(path.delimiter);

export function startNpm(cwd, args, env = {}) {
  const [command, words] = npmCommand(args);
  const own = command === process.execPath && process.env.npm_node_execpath;
  const child = spawn(own || command, words, {
    cwd,
    // A group of its own, as npm's shell does not pass a signal on.
    detached: process.platform !== 'win32',
    env: {
      ...process.env,
      PATH,
      NODE_PATH: '',
      npm_config_prefer_offline: 'true',
      ...env,
    },
  });
  let output = '';
  child.stdout.on('data', (data) => (output += data));
  child.stderr.on('data', (data) => (output += data));
  const ended = once(child, 'close').then(([code]) => ({ code, output }));
  return {
    ended,
    output: () => output,
    async stop() {
      if (child.exitCode !== null) return;
      if (process.platform === 'win32') {
        spawn('taskkill', ['/pid', String(child.pid), '/t', '/f']);
      } else {
        process.kill(-child.pid, 'SIGINT');
      }
      await ended;
    },
  };
}

export const npm = (cwd, ...args) => startNpm(cwd, args).ended;
