/** Arranges failures by their first line, and those lines into families. */
import type { Failure } from './failures.ts';
import { firstLine, signatureOf } from './signature.ts';

/** An error belongs to the first family whose pattern fits its signature. */
const FAMILIES = [
  {
    title: 'An assertion on the page gave up',
    blurb:
      'It tried again until its time ran out. Compare Expected with Received, then read the call log.',
    pattern: /^expect (soft )?(locator|page)\b/,
  },
  {
    title: 'An assertion on a value failed',
    blurb:
      'A plain value is checked once. If it came from the page, ask first whether it was read too early.',
    pattern: /^expect\b/,
  },
  {
    title: 'Time ran out',
    blurb:
      'The call log says what was being waited for. More time helps only if that was on its way.',
    pattern: /\btimeout\b/,
  },
  {
    title: 'Other errors',
    blurb: 'Playwright, the page or the test’s own code refused to go on.',
    pattern: /(?:)/,
  },
];

export interface KnownError {
  signature: string;
  anchor: string;
  /** The first line of its first message. */
  headline: string;
  /** Each holds only those of its messages that have this signature. */
  failures: Failure[];
}

export function indexErrors(failures: Failure[]): KnownError[] {
  const errors = new Map<string, KnownError>();
  for (const failure of failures) {
    const groups = Map.groupBy(failure.messages, (message) =>
      signatureOf(firstLine(message)),
    );
    for (const [signature, messages] of groups) {
      const error = errors.get(signature) ?? {
        signature,
        anchor: `error-${signature.replaceAll(' ', '-')}`,
        headline: firstLine(messages[0] ?? ''),
        failures: [],
      };
      error.failures.push({ ...failure, messages });
      errors.set(signature, error);
    }
  }
  return [...errors.values()].sort((a, b) =>
    a.signature.localeCompare(b.signature, 'en'),
  );
}

/** Only the families that have errors. */
export function byFamily(
  errors: KnownError[],
): { title: string; blurb: string; errors: KnownError[] }[] {
  const members = Map.groupBy(errors, ({ signature }) =>
    FAMILIES.find(({ pattern }) => pattern.test(signature)),
  );
  return FAMILIES.map((family) => ({
    ...family,
    errors: members.get(family) ?? [],
  })).filter((family) => family.errors.length > 0);
}
