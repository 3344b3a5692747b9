import { existsSync } from 'node:fs';
import path from 'node:path';
import { readSource, SnippetError } from '../../snippets/index.ts';
import type { Finding } from '../finding.ts';
import { findLessonFiles } from './files.ts';
import { inspect } from './inspect.ts';
import type { Inspection } from './inspect.ts';
import type { Use } from './uses.ts';

export { COMPONENTS } from './uses.ts';
export type { Use } from './uses.ts';

export interface Lesson {
  slug: string;
  module: string;
  file: string;
  uses: Use[];
}

/**
 * Reads every lesson and reports all that is wrong with them. A lesson that
 * cannot be parsed is still listed, with no uses, so that its slug is known.
 */
export function readLessons(root: string): {
  lessons: Lesson[];
  findings: Finding[];
} {
  const lessons: Lesson[] = [];
  const findings: Finding[] = [];
  for (const { slug, module, file, misplaced } of findLessonFiles(root)) {
    const { uses, faults } = inspectFile(root, file);
    if (module !== undefined) lessons.push({ slug, module, file, uses });
    for (const fault of [...misplaced, ...faults]) {
      findings.push({
        lesson: { slug, file, line: fault.line },
        file,
        ...fault,
      });
    }
  }
  return { lessons, findings };
}

const CHEAT_SHEET = {
  slug: 'cheat-sheet',
  file: 'src/content/cheat-sheet.mdx',
};

/** The cheat sheet is no lesson, but is held to the same rules. */
export function readCheatSheet(root: string): {
  sheets: Omit<Lesson, 'module'>[];
  findings: Finding[];
} {
  const { file } = CHEAT_SHEET;
  if (!existsSync(path.join(root, file))) return { sheets: [], findings: [] };
  const { uses, faults } = inspectFile(root, file);
  return {
    sheets: [{ ...CHEAT_SHEET, uses }],
    findings: faults.map((fault) => ({
      lesson: { ...CHEAT_SHEET, line: fault.line },
      file,
      ...fault,
    })),
  };
}

function inspectFile(root: string, file: string): Inspection {
  try {
    const { text } = readSource(root, file);
    // Plain Markdown is refused already, and would give false syntax errors.
    return /\.mdx$/i.test(file) ? inspect(text) : { uses: [], faults: [] };
  } catch (error) {
    if (!(error instanceof SnippetError)) throw error;
    const { line, reason, remedy } = error;
    return { uses: [], faults: [{ line, cause: reason, remedy }] };
  }
}
