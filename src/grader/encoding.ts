/** Explains a failure that comes from how a file was saved. No file is rewritten. */
import { isUtf8 } from 'node:buffer';
import { globSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import type { Failure, Place } from './result.ts';

/** A file that Playwright, which reads UTF-8, does not read as it was typed. */
export interface Misread {
  file: string;
  isUtf16: boolean;
  /** Those outside comments that it affects. */
  lines: number[];
}

const REMEDY =
  'Save it as UTF-8. In VS Code, click the encoding in the status bar and choose "Save with Encoding"; in Notepad, choose it in "Save as".';

/** By its byte-order mark, or by the zeros that stand beside each Latin letter. */
function isUtf16(bytes: Buffer): boolean {
  return (
    /^(fffe|feff)/.test(bytes.toString('hex', 0, 2)) ||
    bytes.subarray(0, 4).includes(0)
  );
}

function isSuspect(file: string): boolean {
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) return false;
  const bytes = readFileSync(file);
  return isUtf16(bytes) || !isUtf8(bytes);
}

/** Looks in the answer, and in all that it imports. */
export async function findMisreads(
  root: string,
  file: string,
): Promise<Misread[]> {
  // To follow imports takes TypeScript, which is slow to load and seldom needed.
  const scripts = globSync(
    'examples/**/*.{ts,mts,cts,tsx,js,mjs,cjs,jsx,json}',
    {
      cwd: root,
      exclude: (name) => /(node_modules|test-results)$/.test(name),
    },
  );
  if (!scripts.some((one) => isSuspect(path.join(root, one)))) return [];
  const { withImports } = await import('./lint/imports.ts');
  const { garbledLines } = await import('./lint/garbled.ts');
  return withImports(path.join(root, file))
    .filter(isSuspect)
    .map((one) => {
      const bytes = readFileSync(one);
      return {
        file: path.relative(root, one).replaceAll(path.sep, '/'),
        isUtf16: isUtf16(bytes),
        lines: isUtf16(bytes) ? [1] : garbledLines(one, bytes.toString()),
      };
    })
    .filter(({ lines }) => lines.length > 0);
}

function describe({ isUtf16: isWide }: Misread, { file, line }: Place): string {
  const cause = isWide
    ? 'This file is saved as UTF-16, which Playwright cannot read. Windows PowerShell does that with `>`.'
    : 'This file is saved in an older encoding, such as Windows-1252. Playwright reads UTF-8, and so sees \uFFFD in place of a character on this line, such as £ or é.';
  return `${file}:${line}: ${cause}\n${REMEDY}`;
}

/** A misread character may do no harm, and so is told of only beside a failure. */
export function explainMisread(failure: Failure, misreads: Misread[]): Failure {
  const misread =
    misreads.find((one) => one.isUtf16) ??
    misreads.find(({ file }) => file === failure.place?.file) ??
    misreads[0];
  if (!misread) return failure;
  const { file, lines } = misread;
  const line =
    lines.find((one) => one === failure.place?.line) ?? lines[0] ?? 1;
  const place = { file, line };
  const text = describe(misread, place);
  if (misread.isUtf16) return { reason: 'encoding', message: text, place };
  return failure.reason === 'unloadable' || failure.message.includes('\uFFFD')
    ? {
        ...failure,
        reason: 'encoding',
        message: `${text}\n\n${failure.message}`,
        place,
      }
    : {
        ...failure,
        message: `${failure.message}\n\nThis may be the cause:\n${text}`,
      };
}
