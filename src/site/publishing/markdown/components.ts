/** What each component of a lesson becomes in its Markdown copy. */
import { parseLanes, tellTimeline } from '../../charts/timeline.ts';
import type { Evidence } from '../../evidence.ts';
import { formatTime } from '../../format.ts';
import { parseReference } from '../../lesson-contents.ts';
import { chooseStart } from '../../playground/setup.ts';
import { durationOf } from '../../proofs.ts';
import { measure, runsOf } from '../../statistics.ts';
import {
  codeOf,
  failedVerification,
  layersOf,
  pairingOf,
  proofOf,
  resultsOf,
} from './evidence.ts';
import { scaffoldingNotes } from './scaffolding.ts';
import { blocks, code, numbered, plain, quoted } from './syntax.ts';

export interface Surroundings {
  evidence: Evidence;
  /** The lesson's slug. */
  lesson?: string;
  /** Makes an address from the root usable outside the site. */
  urlOf: (address: string) => string;
}

export interface Use extends Surroundings {
  /** Every prop as text, and as it was given. */
  props: Partial<Record<string, string>>;
  values: Record<string, unknown>;
  /** Its children, as Markdown. */
  inside: string;
  /** The options among them. An `Option` adds itself to its question's. */
  options: { answer: string; correct: boolean; why: string }[];
}

function listing(
  { evidence, lesson, urlOf }: Use,
  reference = '',
  label?: string,
): string {
  const { file, region } = parseReference(reference);
  const snippet = evidence.snippet(file, region);
  return blocks(
    codeOf(snippet, label),
    scaffoldingNotes({ evidence, urlOf }, snippet),
    proofOf(snippet),
    pairingOf(evidence.pairsOf(lesson, snippet.key)),
  );
}

function measured({ evidence, props }: Use): string | undefined {
  const { experiment, variant, stat = '', file = '', region } = props;
  if (experiment) {
    const result = evidence.experiment(experiment);
    return measure(runsOf(result, variant, props.case), stat);
  }
  const ms = durationOf(evidence.snippet(file, region));
  return ms === undefined ? undefined : formatTime(ms);
}

export const AS_MARKDOWN: Record<string, (use: Use) => string> = {
  Snippet: (use) =>
    listing(use, `${use.props.file ?? ''}#${use.props.region ?? ''}`),
  Compare: (use) =>
    blocks(
      listing(use, use.props.before, 'Before'),
      listing(use, use.props.after, 'After'),
    ),
  Predict: ({ evidence, lesson, urlOf, props, inside }) => {
    const { file = '', region } = props;
    const snippet = evidence.snippet(file, region);
    return blocks(
      '**Predict:** does this test pass or fail?',
      codeOf(snippet),
      scaffoldingNotes({ evidence, urlOf }, snippet),
      proofOf(snippet),
      inside,
      pairingOf(evidence.pairsOf(lesson, snippet.key)),
    );
  },
  Aside: ({ props: { title = '' }, inside }) =>
    quoted(blocks(`**${plain(title)}**`, inside)),
  Measured: (use) => measured(use) ?? '(not measured yet)',
  Experiment: ({ evidence, props: { file = '' } }) => {
    const result = evidence.experiment(file);
    return blocks(
      resultsOf(
        result,
        evidence.faultOf(file),
        ({ failures, runs, medianMs }) =>
          `${failures} of ${runs} failed, median ${formatTime(medianMs)}`,
      ),
      result.runs.length > 0 && plain(result.definition.conclusion),
    );
  },
  MeasuredTable: ({ evidence, props }) => {
    const { file = '', passes = 'Passes', fails = 'Fails' } = props;
    return resultsOf(
      evidence.experiment(file),
      evidence.faultOf(file),
      ({ failures, runs }) => {
        if (failures === 0) return passes;
        return failures < runs ? `${fails} in ${failures} of ${runs}` : fails;
      },
    );
  },
  Pyramid: ({ evidence, props: { file = '', case: inCase } }) =>
    layersOf(evidence.experiment(file), evidence.faultOf(file), inCase),
  Timeline: ({ props: { title = '' }, values }) =>
    blocks(
      `**Timeline, not to scale:** ${plain(title)}`,
      numbered(tellTimeline(parseLanes(title, values.lanes)).map(plain)),
    ),
  Picture: ({ evidence, urlOf, props: { file = '', name = '', alt = '' } }) => {
    const asset = evidence.picture(file, name)?.asset;
    if (asset) return `![${plain(alt)}](${urlOf(`/evidence/${asset}`)})`;
    const fault = evidence.faultOf(file);
    return fault
      ? blocks(`A picture: ${plain(alt)}`, failedVerification(fault))
      : `A picture, not taken yet: ${plain(alt)}`;
  },
  Playground: ({ urlOf, props }) => {
    const { challenge } = chooseStart(props);
    const link = `[locator playground](${urlOf('/playground/')})`;
    if (challenge) {
      return `In the ${link}: ${plain(challenge.task)} A model answer is ${code(challenge.answer)}.`;
    }
    return `Try ${props.locator ? code(props.locator) : 'it'} in the ${link}.`;
  },
  Option: ({ props, values, inside, options }) => {
    const answer = inside.replaceAll(/\s*\n\s*/g, ' ');
    const why = plain(props.why ?? '');
    options.push({ answer, why, correct: Boolean(values.correct) });
    return '';
  },
  Question: ({ inside, options }) =>
    blocks(
      `**Question.** ${inside}`,
      numbered(options.map(({ answer }) => answer)),
      'Answers:',
      numbered(
        options.map(
          ({ correct, why }) => `${correct ? '**Right.**' : 'Wrong.'} ${why}`,
        ),
      ),
    ),
};
