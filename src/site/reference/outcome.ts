/** What the run behind a figure showed, in a few words. */
import { counted } from '../format.ts';
import { runsOf, tally } from '../statistics.ts';
import type { Figure } from './citations.ts';
import { firstLine } from './signature.ts';

export interface Outcome {
  /** The test's title, the experiment's question, or the command. */
  title: string;
  /** Empty while the evidence is pending. Backticks mark code. */
  results: string[];
}

export function outcomeOf(figure: Figure): Outcome {
  if (figure.kind === 'experiment') {
    const { result, fails = 'Failed' } = figure;
    const { question, variants } = result.definition;
    const results = variants.flatMap(({ name }) => {
      const { runs, failures } = tally(runsOf(result, name));
      const share = `${failures} of ${counted(runs, 'run')}`;
      return runs > 0 ? [`${name}: ${fails.toLowerCase()} in ${share}`] : [];
    });
    return { title: question, results };
  }

  const { proof, file, code } = figure.snippet;
  switch (proof.kind) {
    case 'passes': {
      const { tests } = proof;
      const assertions = tests.reduce((sum, one) => sum + one.assertions, 0);
      const passed =
        tests.length > 1 ? `${tests.length} tests passed` : 'Passed';
      return {
        title: tests[0]?.title ?? file,
        results: [`${passed}, with ${counted(assertions, 'assertion')}`],
      };
    }
    case 'fails': {
      const { message } = proof.error;
      const values = message.match(/^(Expected|Received)[a-z ]*:.{1,60}$/gm);
      const lines = [firstLine(message), ...(values ?? [])];
      return {
        title: proof.test.title,
        results: [
          'Failed, as predicted',
          ...lines.map((line) => `\`${line}\``),
        ],
      };
    }
    case 'ran':
      return proof.how.as === 'command'
        ? {
            title: `\`${code}\``,
            results: [
              `Ended with exit code ${proof.how.exitCode}, as predicted`,
            ],
          }
        : { title: file, results: [`Loaded by \`${proof.how.command}\``] };
    case 'checked':
      return { title: file, results: [proof.how] };
    case 'pending':
      return { title: file, results: [] };
  }
}
