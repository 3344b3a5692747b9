/**
 * Answers in a link's fragment, which no server sees:
 * `#v1/find.role/wait.idle/end`. It holds ids, never positions or words, and
 * `end` shows that nothing was cut off. While a question is open, `at=<id>`
 * stands in the place of `end`.
 */
import type { Choices, Question } from './model.ts';

export const VERSION = 1;

/** The message completes a sentence that starts with "This link". */
export class LinkError extends Error {}

export interface Opened {
  choices: Choices;
  /** The open question, in a link that is not yet a result. */
  at?: string;
  /** How many answers are not among today's. */
  unknown: number;
}

export function writeFragment(choices: Choices, at?: string): string {
  const pairs = [...choices].map((pair) => pair.join('.')).sort();
  return [`#v${VERSION}`, ...pairs, at ? `at=${at}` : 'end'].join('/');
}

export function readFragment(fragment: string, questions: Question[]): Opened {
  const [head = '', ...parts] = fragment.split('/');
  const version = Number(/^#v([1-9]\d*)$/.exec(head)?.[1]);
  if (!version) throw new LinkError('holds no testing style.');
  if (version > VERSION) {
    throw new LinkError(
      'comes from a newer version of the course. Open it there.',
    );
  }
  const tail = /^(?:end|at=([a-z0-9-]+))$/.exec(parts.pop() ?? '');
  if (!tail) throw new LinkError('is cut short. Copy all of it, up to “/end”.');

  const opened: Opened = { choices: new Map(), at: tail[1], unknown: 0 };
  const seen = new Set<string>();
  for (const part of parts) {
    const [, question, answer] =
      /^([a-z0-9-]+)\.([a-z0-9-]+)$/.exec(part) ?? [];
    if (!question || !answer || seen.has(question)) {
      throw new LinkError('is damaged. Copy it again.');
    }
    seen.add(question);
    const answers = questions.find(({ id }) => id === question)?.answers;
    if (answers?.some(({ id }) => id === answer)) {
      opened.choices.set(question, answer);
    } else opened.unknown++;
  }
  return opened;
}

export function describeUnknown(count: number): string {
  const what = count === 1 ? 'an answer that is' : `${count} answers that are`;
  return `holds ${what} not among today’s. The rest are shown.`;
}
