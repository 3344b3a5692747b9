import { createRequire } from 'node:module';

/** Offsets into a text; `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
}

export interface CommentSpan extends Span {
  /** What stands between the delimiters. */
  text: string;
}

export interface Scan {
  comments: CommentSpan[];
  /** Strings and the like, in which a space at the end of a line has meaning. */
  literals: Span[];
}

export type Scanner = (text: string) => Scan;

/** The text is too broken to tell its comments from its strings. */
export class ScanError extends Error {
  readonly offset: number;

  constructor(message: string, offset: number) {
    super(message);
    this.offset = offset;
  }
}

/** Loads a parser on first use; `import()` would make every caller asynchronous. */
export const load: (name: string) => unknown = createRequire(import.meta.url);
