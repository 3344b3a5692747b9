import { isUtf8 } from 'node:buffer';
import { SnippetError } from './error.ts';

const SAVE_AS_UTF8 =
  'Save it as UTF-8, the only encoding that Playwright and Astro read.';

// UTF-32LE comes first because its mark begins with that of UTF-16LE.
const MARKS = [
  ['fffe0000', 'UTF-32LE'],
  ['0000feff', 'UTF-32BE'],
  ['fffe', 'UTF-16LE'],
  ['feff', 'UTF-16BE'],
] as const;

/** The text of a UTF-8 file, with LF line ends and no byte-order mark. */
export function decode(file: string, bytes: Buffer): string {
  const wide = wideEncoding(bytes);
  if (wide) {
    const reason = `The file is saved as ${wide}.`;
    throw new SnippetError(file, 1, reason, SAVE_AS_UTF8);
  }
  if (bytes.includes(0)) {
    const reason = 'The file is binary, not text: it holds a NUL byte.';
    const line = linesOf(bytes).findIndex((each) => each.includes(0)) + 1;
    throw new SnippetError(file, line, reason, 'Show a text file.');
  }
  if (!isUtf8(bytes)) {
    const reason =
      'This line is not valid UTF-8: the file is probably saved in a legacy code page, such as Windows-1252 or Shift JIS.';
    const line = linesOf(bytes).findIndex((each) => !isUtf8(each)) + 1;
    throw new SnippetError(file, line, reason, SAVE_AS_UTF8);
  }
  return bytes
    .toString('utf8')
    .replace(/^\uFEFF+/, '')
    .replace(/\r\n?/g, '\n');
}

function wideEncoding(bytes: Buffer): string | undefined {
  const head = bytes.toString('hex', 0, 4);
  const marked = MARKS.find(([mark]) => head.startsWith(mark));
  if (marked) return marked[1];
  if (!bytes.includes(0)) return undefined;

  // With no mark, UTF-16 shows by the zero half of each ASCII character.
  const sample = bytes.subarray(0, 2000);
  const zeros = (parity: number): number =>
    sample.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  const [few, many] = [Math.min(even, odd), Math.max(even, odd)];
  if (many < sample.length / 8 || few > many / 10) return undefined;
  return odd > even ? 'UTF-16LE' : 'UTF-16BE';
}

function linesOf(bytes: Buffer): Buffer[] {
  return bytes
    .toString('latin1')
    .split(/\r\n?|\n/)
    .map((line) => Buffer.from(line, 'latin1'));
}
