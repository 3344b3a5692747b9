/** Recognises an error by its first line. The search runs this in the browser. */

/** A whole word, so that ports, ids and durations go with their digits. */
export const NUMBERED = /[\w-]*\d[\w-]*/g;

const QUOTED = /(?<!\w)(["'`]).*?\1/g;
const FEWEST_WORDS = 3;

export function firstLine(message: string): string {
  return message.trim().split('\n', 1)[0]?.trim() ?? '';
}

/** The words that stay the same when the error happens in another suite. */
export function signatureOf(line: string): string {
  // Around these words are the reader's own call and locator.
  if (/strict mode violation/i.test(line)) return 'strict mode violation';
  const words = line
    .replace(/\b\w*Error:/gi, ' ')
    .replace(QUOTED, ' ')
    .replace(/\w+:\/\/\S+/g, ' ')
    .replace(NUMBERED, ' ')
    .toLowerCase()
    .match(/\p{L}+/gu);
  return words?.join(' ') ?? '';
}

/** `query` may be the line, a good part of it, or the line and what follows. */
export function matchErrors<T extends { signature: string }>(
  query: string,
  errors: T[],
): T[] {
  const asked = signatureOf(query);
  if (asked === '') return [];
  const holds = (whole: string, part: string): boolean =>
    part.split(' ').length >= FEWEST_WORDS &&
    ` ${whole} `.includes(` ${part} `);
  const distance = ({ signature }: T): number =>
    Math.abs(signature.length - asked.length);
  return errors
    .filter(
      ({ signature }) =>
        signature === asked ||
        holds(asked, signature) ||
        holds(signature, asked),
    )
    .sort((a, b) => distance(a) - distance(b));
}
