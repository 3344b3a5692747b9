/** Snippets and measurements, as Markdown. */
import type { ExperimentResult } from '../../../evidence/experiment.ts';
import { shortName, tellPair } from '../../cures.ts';
import type { Evidence, ShownSnippet } from '../../evidence.ts';
import { counted, formatTime } from '../../format.ts';
import { runsOf, tally, type Tally } from '../../statistics.ts';
import { blocks, code, fenced, plain, table } from './syntax.ts';

export function codeOf(snippet: ShownSnippet, label?: string): string {
  const file = code(snippet.file);
  return blocks(
    label ? `**${label}:** ${file}` : file,
    fenced(snippet.code, snippet.language),
  );
}

export function failedVerification(fault: string): string {
  return blocks('**Failed verification.**', fenced(fault));
}

export function proofOf({ proof, lines }: ShownSnippet): string {
  switch (proof.kind) {
    case 'passes': {
      const [test, ...others] = proof.tests;
      if (!test) return '**Passes.**';
      const more = others.length ? ` and ${others.length} more` : '';
      return `**Passes** in “${plain(test.title)}” (${formatTime(test.durationMs)})${more}. Run it with ${code(test.command)}.`;
    }
    case 'fails':
      return blocks(
        `**Fails on purpose**, at line ${lines.indexOf(proof.line) + 1} of this listing. Run it with ${code(proof.test.command)}. The error:`,
        fenced(proof.error.message.trimEnd()),
      );
    case 'ran':
      return proof.how.as === 'loaded'
        ? `**Ran:** loaded by ${code(proof.how.command)}.`
        : blocks(
            `**Ran**, and ended with exit code ${proof.how.exitCode}.`,
            proof.how.output.trim() && fenced(proof.how.output.trimEnd()),
          );
    case 'checked':
      return `**Checked, not run.** ${plain(proof.how)}`;
    case 'pending':
      return proof.fault ? failedVerification(proof.fault) : '**Not run yet.**';
  }
}

export function pairingOf({
  cures,
  curedBy,
}: ReturnType<Evidence['pairsOf']>): string {
  return blocks(
    ...cures.map(
      (pair) =>
        `**Cures** the failure ${code(shortName(pair.failure))}. ${plain(tellPair(pair))}`,
    ),
    ...curedBy.map(({ cure }) => `**Cured by** ${code(shortName(cure))}.`),
  );
}

function withoutRuns(fault: string | undefined): string {
  return fault ? failedVerification(fault) : 'This experiment has not run yet.';
}

/** A row for each case, and a column for each variant. */
export function resultsOf(
  result: ExperimentResult,
  fault: string | undefined,
  cell: (of: Tally) => string,
): string {
  const { question, axis, cases, variants } = result.definition;
  const names = variants.map(({ name }) => name);
  const rows = cases.map((row) => [
    row.name,
    ...names.map((name) => cell(tally(runsOf(result, name, row.name)))),
  ]);
  return blocks(
    `**${plain(question)}**`,
    result.runs.length > 0
      ? table([axis.label, ...names], rows)
      : withoutRuns(fault),
  );
}

export function layersOf(
  result: ExperimentResult,
  fault: string | undefined,
  inCase?: string,
): string {
  if (result.runs.length === 0) return withoutRuns(fault);
  const rows = result.definition.variants.toReversed().map(({ name }) => {
    const { tests, msPerTest } = tally(runsOf(result, name, inCase));
    return [name, counted(tests, 'test'), formatTime(msPerTest)];
  });
  return table(['Layer', 'Size', 'Median time of one test'], rows);
}
