/** What is wrong with a job's record, taken by itself. */
import type { RunError, RunRecord } from '../../evidence/record.ts';
import { exerciseFaults } from '../exercises/judge.ts';
import type { Finding } from '../finding.ts';
import type { CommandJob, Job } from '../jobs.ts';
import { contradictions } from './experiments.ts';
import { faultOf, mentions, summary, type ReadLines } from './tests.ts';

function loadFault(job: Job, error: RunError): Finding {
  const place = error.frames[0] ?? { file: job.id, line: 1 };
  if (error.message.includes('forbid-only')) {
    return {
      ...place,
      cause: 'A stray `test.only` would keep every other test from running.',
      remedy: 'Remove the `.only`.',
    };
  }
  return {
    ...place,
    cause: `${job.id} could not be run:\n${summary(error)}`,
    remedy: 'Mend the error; `npm run examples` shows it in full.',
  };
}

function commandFaults(job: CommandJob, record: RunRecord): Finding[] {
  const { text, line, exitCode, prints } = job.command;
  const { output, exitCode: actual } = record.command ?? { output: '' };
  const missing = prints.find((part) => !mentions(output, part));
  if (actual === exitCode && missing === undefined) return [];
  const what =
    actual === exitCode
      ? `did not print "${missing ?? ''}"`
      : `exited with ${String(actual)}, not ${exitCode}`;
  const tail = output.split('\n').filter(Boolean).slice(-8).join('\n');
  return [
    {
      file: job.file,
      line,
      cause: `The command ${what}:\n${tail}`,
      remedy: `Run \`${text}\`, then mend it, or its \`# exit:\` and \`# prints:\` comments.`,
    },
  ];
}

export function isComplete({ planned, tests }: RunRecord): boolean {
  const ran = new Set(tests.map((test) => test.id));
  return planned.every((id) => ran.has(id));
}

/** A record with faults is never reused: its job runs again. */
export function faultsOf(
  job: Job,
  record: RunRecord,
  readLines: ReadLines,
): Finding[] {
  if (job.kind === 'command') return commandFaults(job, record);
  if (job.kind === 'exercise') return exerciseFaults(job, record);
  if (record.errors.length > 0) {
    return record.errors.map((error) => loadFault(job, error));
  }
  if (!isComplete(record)) {
    const cause = 'The run ended before all of these tests had run.';
    return [{ file: job.id, line: 1, cause, remedy: 'Verify again.' }];
  }
  if (job.kind === 'experiment') return contradictions(job, record, readLines);
  return record.tests.flatMap((test) => faultOf(test, record, readLines) ?? []);
}
