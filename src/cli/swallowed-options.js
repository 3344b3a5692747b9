/**
 * PowerShell drops the `--` of `npm run grade -- x --watch` when npm is older
 * than 10.9.3. npm then takes the options for its own, and leaves each in a
 * variable such as npm_config_watch. Runs on a bare Node 20.
 */
import { existsSync, readFileSync } from 'node:fs';
import { SetupError } from '../setup/error.js';

/** @typedef {{ switches?: string, valued?: string }} Options Names, with spaces between. */

/** @type {Options} */
const PORTS = { valued: 'port shop-port' };

/** @type {Record<string, Options>} */
export const OPTIONS = {
  start: PORTS,
  dev: PORTS,
  demo: { switches: 'stop-with-parent', valued: 'port' },
  examples: {
    switches:
      'debug fail-on-flaky-tests forbid-only fully-parallel headed ignore-snapshots last-failed list only-changed pass-with-no-tests shuffle ui update-snapshots',
    valued:
      'config global-timeout grep grep-invert max-failures output project repeat-each reporter retries shard timeout trace ui-host ui-port workers',
  },
  grade: { switches: 'hint json solution task watch' },
  lab: { switches: 'debug headed ui', valued: 'case seed trace variant' },
  verify: { switches: 'force merge', valued: 'shard' },
  bench: { valued: 'lesson' },
};

/** @param {string} name */
const variableOf = (name) => `npm_config_${name.replaceAll('-', '_')}`;

/**
 * npm puts the lines of its settings files in the same variables.
 * @param {NodeJS.ProcessEnv} env
 */
function npmSettings(env) {
  return ['.npmrc', env.npm_config_userconfig, env.npm_config_globalconfig]
    .flatMap((file) => (file && existsSync(file) ? file : []))
    .flatMap((file) => readFileSync(file, 'utf8').match(/[\w-]+(?= *=)/g) ?? [])
    .map(variableOf);
}

/**
 * Gives the options that npm kept back, and takes them out of `env` so that no
 * command further down finds them again.
 * @param {string[]} argv The command and its arguments.
 * @param {NodeJS.ProcessEnv} env
 * @returns {string[]}
 */
export function recoverOptions([command = '', ...args], env) {
  // One option that arrived shows that the `--` did.
  if (args.some((arg) => arg.startsWith('-'))) return [];
  const { switches = '', valued = '' } = OPTIONS[command] ?? {};
  const takesValue = valued.split(' ');
  const settings = npmSettings(env);

  /** @param {string} name */
  function take(name, variable = variableOf(name)) {
    const value = env[variable];
    if (!name || !value || settings.includes(variable)) return [];
    Reflect.deleteProperty(env, variable);
    if (value !== 'true') return [`--${name}=${value}`];
    if (!takesValue.includes(name)) return [`--${name}`];
    // Its value is now one of the arguments, and nothing says which.
    throw new SetupError(
      `npm kept --${name} for itself, so nothing was run. It needs "--" before the options, and with an older npm PowerShell drops that.\nIn PowerShell, type npm.cmd in place of npm:\n  npm.cmd run ${env.npm_lifecycle_event ?? command} -- <arguments>`,
    );
  }

  const recovered = [...switches.split(' '), ...takesValue].flatMap((name) =>
    take(name),
  );
  if (command !== 'examples' || env.npm_command === 'exec') return recovered;
  // To npm, -c is short for --call, and --no-deps turns off "deps".
  if (env.npm_config_deps === '') recovered.push('--no-deps');
  delete env.npm_config_deps;
  return [...recovered, ...take('config', 'npm_config_call')];
}
