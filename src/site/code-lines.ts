/** The lines of a listing: which are marked, and their HTML. */
import { diffArrays } from 'diff';
import { sliceTokens, type Token } from './highlight.ts';
import { escapeHtml } from './html.ts';
import { LessonError } from './lesson-error.ts';

export interface CodeLine {
  tokens: Token[];
  marks: string[];
  change?: 'del' | 'ins';
  /** The column from which the line would give a prediction away. */
  spoilerFrom?: number;
  /** The line works only inside the course. */
  scaffolding?: boolean;
}

/** Reads "2,4-5" as the indexes 1, 3 and 4. */
export function parseHighlight(ranges: string, lineCount: number): Set<number> {
  const indexes = new Set<number>();
  for (const range of ranges.split(',')) {
    const [, from, to = from] = /^\s*(\d+)(?:-(\d+))?\s*$/.exec(range) ?? [];
    const [first, last] = [Number(from), Number(to)];
    if (!(first >= 1 && first <= last && last <= lineCount)) {
      throw new LessonError(
        `highlight="${ranges}" cannot be used: "${range.trim()}" is not within the ${lineCount} lines shown. Count shown lines from 1, as in "2,4-5".`,
      );
    }
    for (let line = first; line <= last; line++) indexes.add(line - 1);
  }
  return indexes;
}

/** The indexes of lines that only one side has. Indentation does not count. */
export function changedLines(
  before: string,
  after: string,
): { removed: Set<number>; added: Set<number> } {
  const linesOf = (code: string): string[] =>
    code.split('\n').map((line) => line.trim());
  const removed = new Set<number>();
  const added = new Set<number>();
  let [left, right] = [0, 0];
  for (const part of diffArrays(linesOf(before), linesOf(after))) {
    for (const line of part.value) {
      if (line && part.removed) removed.add(left);
      if (line && part.added) added.add(right);
      if (!part.added) left++;
      if (!part.removed) right++;
    }
  }
  return { removed, added };
}

const DECLARED_FAILURE =
  /^[ \t]*test\.fail\(\s*(?:\)|true\b[^]*?\));[ \t]*(?:\/\/.*)?$(?:\n(?=\n))?/gm;
const FAILURE_NOTE =
  /^[ \t]*\/\/\s*Fails here\b.*(?:\n[ \t]*\/\/.*)*|[ \t]*\/\/\s*Fails here\b.*/gim;

/** By line index, the column from which code tells that its test fails. */
export function findSpoilers(code: string): Map<number, number> {
  const spoilers = new Map<number, number>();
  for (const pattern of [FAILURE_NOTE, DECLARED_FAILURE]) {
    for (const match of code.matchAll(pattern)) {
      const earlier = code.slice(0, match.index).split('\n');
      const column = earlier.at(-1)?.length ?? 0;
      match[0].split('\n').forEach((_text, offset) => {
        spoilers.set(earlier.length - 1 + offset, offset === 0 ? column : 0);
      });
    }
  }
  return spoilers;
}

export function tokensHtml(tokens: Token[]): string {
  return tokens
    .map(({ text, kind }) =>
      kind
        ? `<span class="${kind}">${escapeHtml(text)}</span>`
        : escapeHtml(text),
    )
    .join('');
}

/** Marks are drawn by the stylesheet, so the text is exactly the code. */
export function linesHtml(lines: CodeLine[]): string {
  return lines
    .map(({ tokens, marks, change, spoilerFrom, scaffolding }, index) => {
      const tag = change ?? 'span';
      const classes = ['line', ...marks];
      if (spoilerFrom === 0) classes.push('spoiler');
      const code = spoilerFrom
        ? `${tokensHtml(sliceTokens(tokens, 0, spoilerFrom))}<span class="spoiler">${tokensHtml(sliceTokens(tokens, spoilerFrom))}</span>`
        : tokensHtml(tokens);
      const sign = scaffolding ? '<span class="dagger"></span>' : '';
      const end = index < lines.length - 1 ? '\n' : '';
      return `<${tag} class="${classes.join(' ')}">${sign}${code}${end}</${tag}>`;
    })
    .join('');
}
