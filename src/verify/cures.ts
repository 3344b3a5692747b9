/** Reads which snippets a lesson says are cures, and of what. */
import { snippetKey } from '../evidence/book.ts';
import { nearest } from '../snippets/index.ts';
import type { Finding } from './finding.ts';
import type { Use } from './lessons/index.ts';

/** That one snippet cures another. Both are named by `snippetKey`. */
export interface Claim {
  lesson: NonNullable<Finding['lesson']>;
  failure: string;
  cure: string;
  differs: string | undefined;
}

type Refusal = Pick<Finding, 'cause' | 'remedy'>;

function keyFrom(reference: string | true | undefined): string {
  const [file = '', region] = String(reference).split('#');
  return snippetKey(file, region);
}

function halvesOf({
  component,
  props,
}: Use): Pick<Claim, 'failure' | 'cure'> | Refusal {
  const { cures, file, region = '', before, after } = props;
  if (component === 'Compare' && cures === true) {
    return { failure: keyFrom(before), cure: keyFrom(after) };
  }
  if (component === 'Snippet' && typeof cures === 'string') {
    const cure = snippetKey(String(file), String(region));
    return { failure: keyFrom(cures), cure };
  }
  return {
    cause:
      cures === undefined
        ? '`differs` says why a cure ran differently, but there is no `cures`.'
        : `<${component}> cannot take \`cures\` in this form.`,
    remedy:
      'Write <Snippet … cures="file#region" />, or <Compare … cures /> with no value.',
  };
}

function readClaim(use: Use, shown: string[]): Omit<Claim, 'lesson'> | Refusal {
  const halves = halvesOf(use);
  if ('cause' in halves) return halves;
  const { differs } = use.props;
  if (differs === true || differs?.trim() === '') {
    return {
      cause: '`differs` gives no reason.',
      remedy: 'Write a sentence for the reader: differs="…".',
    };
  }
  if (use.component === 'Compare' || shown.includes(halves.failure)) {
    return { ...halves, differs };
  }
  const guess = nearest(halves.failure, shown);
  return {
    cause: `\`cures\` names ${halves.failure}, which this lesson does not show.`,
    remedy: guess
      ? `Show that failure in the lesson. Or did you mean ${guess}?`
      : 'Show that failure in the lesson, or name one that it shows.',
  };
}

/** `shown` has the keys of the snippets that the page shows. */
export function readClaims(
  { slug, file, uses }: { slug: string; file: string; uses: Use[] },
  shown: string[],
): { claims: Claim[]; findings: Finding[] } {
  const claims: Claim[] = [];
  const findings: Finding[] = [];
  for (const use of uses) {
    if (!('cures' in use.props || 'differs' in use.props)) continue;
    const lesson = { slug, file, line: use.line };
    const read = readClaim(use, shown);
    if ('cause' in read)
      findings.push({ lesson, file, line: use.line, ...read });
    else claims.push({ lesson, ...read });
  }
  return { claims, findings };
}
