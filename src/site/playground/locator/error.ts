import { nearest } from '../../../snippets/nearest.ts';

/** A stretch of what the reader typed. */
export interface Span {
  start: number;
  end: number;
}

/** A mistake in what the reader typed. Its message gives the remedy. */
export class LocatorError extends Error {
  override name = 'LocatorError';
  readonly span: Span;

  constructor(message: string, { start, end }: Span) {
    super(message);
    this.span = { start, end };
  }
}

/** Suggests the nearest of `names`, or else says `otherwise`. */
export function suggest(
  name: string,
  names: readonly string[],
  otherwise = `Use one of: ${names.join(', ')}.`,
): string {
  const meant = nearest(name, names);
  return meant ? `Did you mean ${meant}?` : otherwise;
}

export function describePosition(text: string, { start }: Span): string {
  const lines = text.slice(0, start).split('\n');
  const column = (lines.at(-1) ?? '').length + 1;
  return text.includes('\n')
    ? `Line ${lines.length}, column ${column}`
    : `Column ${column}`;
}
