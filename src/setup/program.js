/** Runs the programs that come before a command, on a bare Node 20. */
import { spawn } from 'node:child_process';
import { constants } from 'node:os';
import { SetupError } from './error.js';

/** @type {NodeJS.Signals[]} */
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];

/**
 * Runs a program to its end, passing on any request to stop.
 * @param {string} command
 * @param {string[]} args
 * @param {import('node:child_process').SpawnOptions} options
 * @returns {Promise<{ code: number, stopped: boolean }>}
 */
export function runProgram(command, args, options) {
  const child = spawn(command, args, options);
  let stopped = false;
  /** @param {NodeJS.Signals} signal */
  const forward = (signal) => {
    stopped = true;
    // Windows tells the child itself; there, `kill` would deny it a clean end.
    if (process.platform !== 'win32') child.kill(signal);
  };
  for (const signal of SIGNALS) process.on(signal, forward);
  return new Promise((resolve, reject) => {
    child.on('error', (error) => {
      reject(new SetupError(`Could not run ${command}: ${error.message}`));
    });
    child.on('close', (code, signal) => {
      for (const name of SIGNALS) process.off(name, forward);
      resolve({
        code: signal ? 128 + constants.signals[signal] : (code ?? 1),
        stopped,
      });
    });
  });
}
