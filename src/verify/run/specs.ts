/** Runs spec files, with traces, and drafts a record for each. */
import type { SpecJob } from '../jobs.ts';
import type { RawResult } from '../recorder/events.ts';
import {
  createReplayer,
  replayArguments,
  withoutClosingScreenshot,
} from '../replay/index.ts';
import { circumstancesOf } from './circumstances.ts';
import type { RunContext } from './context.ts';
import type { Draft } from './draft.ts';
import { runLoadable } from './loadable.ts';
import { runPlaywright } from './playwright.ts';
import { storeAttachments, toTestRecord } from './test-record.ts';

export async function runSpecs(
  context: RunContext,
  config: string,
  jobs: SpecJob[],
): Promise<Draft[]> {
  const replayOf = createReplayer(context.root, context.scrub);
  const results = new Map<string, RawResult>();
  const outcomes = await runLoadable(
    jobs,
    (job) => [job.id],
    (_jobs, specs) =>
      runPlaywright(context, {
        config,
        specs,
        arguments: replayArguments(config),
        record: (result) => {
          results.set(result.id, result);
          return {
            ...toTestRecord(context, result),
            attachments: storeAttachments(
              context,
              withoutClosingScreenshot(result),
            ),
            replay: replayOf(result),
          };
        },
      }),
  );
  return outcomes.map(({ job, run, allSpecs, errors }) => {
    // Tests that no spec file asked for are a set-up project's, which all need.
    const isOwn = ({ file }: { file: string }): boolean =>
      file === job.id || !allSpecs.includes(file);
    return {
      job: job.id,
      ...run.journal.footprint([job.id], allSpecs, config),
      errors,
      planned: run.planned.filter(isOwn).map((test) => test.id),
      tests: run.tests.filter(isOwn).map((test) => {
        const result = results.get(test.id);
        const notes = run.journal.notedBy(test.id, test.attempts - 1);
        return {
          ...test,
          reached: run.journal.reachedBy(test.id, test.attempts - 1),
          ranUnder: result && circumstancesOf(context.root, result, notes),
        };
      }),
    };
  });
}
