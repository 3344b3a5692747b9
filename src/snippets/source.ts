import { readFileSync, statSync } from 'node:fs';
import { decode } from './decode.ts';
import { SnippetError } from './error.ts';
import { languageOf } from './language.ts';
import { locate } from './locate.ts';

export interface Source {
  /** From the root, with forward slashes, as the disk spells it. */
  file: string;
  /** A Shiki language id. */
  language: string;
  /** With LF line ends and no byte-order mark. */
  text: string;
}

const MAX_BYTES = 1_000_000;

export function readSource(root: string, file: string): Source {
  try {
    const { spelt, real } = locate(root, file);
    const text = decode(spelt, readBytes(spelt, real));
    return { file: spelt, language: languageOf(spelt), text };
  } catch (error) {
    if (!(error instanceof Error && 'syscall' in error && 'code' in error)) {
      throw error;
    }
    throw new SnippetError(
      file,
      1,
      `The file "${file}" cannot be read (${String(error.code)}).`,
      'Check its permissions, and that any link on its path leads somewhere.',
    );
  }
}

function readBytes(file: string, real: string): Buffer {
  const stats = statSync(real);
  if (!stats.isFile()) {
    const kind = stats.isDirectory() ? 'a folder, not a file' : 'not a file';
    const reason = `"${file}" is ${kind}.`;
    throw new SnippetError(file, 1, reason, 'Name one text file.');
  }
  if (stats.size > MAX_BYTES) {
    throw new SnippetError(
      file,
      1,
      `The file is over 1 MB (${stats.size} bytes).`,
      'Move the part to be shown into a smaller file.',
    );
  }
  return readFileSync(real);
}
