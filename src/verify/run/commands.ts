/** Runs a command that a lesson prints, and drafts its record. */
import { existsSync } from 'node:fs';
import path from 'node:path';
import { VerifyError } from '../error.ts';
import { GRADER_INPUTS } from '../exercises/run.ts';
import type { CommandJob } from '../jobs.ts';
import type { RunContext } from './context.ts';
import type { Draft } from './draft.ts';
import { runRecorded } from './process.ts';

const TIME_LIMIT_MS = 5 * 60_000;

/** npm's own script, which can be run without a shell on every system. */
function npmScript(): string {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const script = [
    process.env.npm_execpath ?? '',
    ...folders.flatMap((folder) => [
      path.join(folder, 'node_modules/npm/bin/npm-cli.js'),
      path.join(folder, '../lib/node_modules/npm/bin/npm-cli.js'),
    ]),
  ].find((file) => file.endsWith('npm-cli.js') && existsSync(file));
  if (script) return script;
  throw new VerifyError('npm was not found. Verify with `npm run verify`.');
}

export async function runCommand(
  context: RunContext,
  job: CommandJob,
): Promise<Draft> {
  const lines: string[] = [];
  context.onProgress(0, job.command.text);
  const start = performance.now();
  const { exitCode, journal } = await runRecorded(context, {
    arguments: [npmScript(), ...job.command.npmArguments],
    cwd: context.root,
    env: { npm_config_loglevel: 'silent', npm_config_update_notifier: 'false' },
    timeoutMs: TIME_LIMIT_MS,
    onLine: (line) => lines.push(line),
  });
  const durationMs = Math.round(performance.now() - start);

  const specs = journal.loadedFiles.filter((file) => file.endsWith('.spec.ts'));
  const configs = journal.loadedFiles.filter((file) =>
    file.endsWith('.config.ts'),
  );
  const footprint = journal.footprint(specs, specs, configs.at(-1));
  // A new file can change what a command selects, so the names matter too.
  const folder = path.posix.dirname(job.file);
  const staysHome = specs.every((spec) => spec.startsWith(`${folder}/`));
  const named = job.command.npmArguments.filter((argument) =>
    argument.endsWith('.experiment.json'),
  );
  return {
    job: job.id,
    ...footprint,
    inputs: [
      ...footprint.inputs,
      ...named,
      ...(job.command.npmArguments[1] === 'grade'
        ? ['examples/exercises/**', ...GRADER_INPUTS]
        : []),
      job.file,
      staysHome ? `${folder}/*` : 'examples/*',
    ],
    planned: [],
    tests: [],
    errors: [],
    command: {
      exitCode: exitCode ?? -1,
      output: context.scrub(lines.join('\n')).replace(/^\n+/, '').trimEnd(),
      durationMs,
    },
  };
}
