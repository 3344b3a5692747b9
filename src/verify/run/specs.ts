/** Runs spec files, with traces, and drafts a record for each. */
import type { SpecJob } from '../jobs.ts';
import type { RunContext } from './context.ts';
import type { Draft } from './draft.ts';
import { runLoadable } from './loadable.ts';
import { runPlaywright } from './playwright.ts';
import { storeAttachments, toTestRecord } from './test-record.ts';

const CONFIG = 'examples/playwright.config.ts';

export async function runSpecs(
  context: RunContext,
  jobs: SpecJob[],
): Promise<Draft[]> {
  const outcomes = await runLoadable(
    jobs,
    (job) => [job.id],
    (_jobs, specs) =>
      runPlaywright(context, {
        config: CONFIG,
        specs,
        arguments: ['--trace=on'],
        record: (result) => ({
          ...toTestRecord(context, result),
          attachments: storeAttachments(context, result),
        }),
      }),
  );
  return outcomes.map(({ job, run, allSpecs, errors }) => ({
    job: job.id,
    ...run.journal.footprint([job.id], allSpecs, CONFIG),
    errors,
    planned: run.planned
      .filter((test) => test.file === job.id)
      .map((test) => test.id),
    tests: run.tests
      .filter((test) => test.file === job.id)
      .map((test) => ({
        ...test,
        reached: run.journal.reachedBy(test.id, test.attempts - 1),
      })),
  }));
}
