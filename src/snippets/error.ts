/** Why a file or region cannot be shown. A fault of the whole file is on line 1. */
export class SnippetError extends Error {
  override readonly name = 'SnippetError';
  readonly file: string;
  readonly line: number;
  readonly reason: string;
  readonly remedy: string;

  constructor(file: string, line: number, reason: string, remedy: string) {
    super(`${file}:${line}: ${reason} ${remedy}`);
    this.file = file;
    this.line = line;
    this.reason = reason;
    this.remedy = remedy;
  }
}
