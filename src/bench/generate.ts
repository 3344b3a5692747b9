/** Swaps the lessons of a copy of the course for any number of made-up ones. */
import { readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { listFiles } from '../evidence/inputs.ts';
import { writeFiles } from './copy.ts';

const SNIPPETS = 7;

/** The home page shows two regions of this file. */
const OPENING = 'examples/lessons/hard-waits/save.spec.ts';

const OPENING_ERROR = `errors:
  - from: ${OPENING}#too-short
    cause: The sleep ends first.
    fix: Use an assertion.
`;

const heading = (title: string, order: number, more = ''): string =>
  `---\ntitle: ${title}\ndescription: About ${title}.\norder: ${order}\n${more}---\n`;

/** Each lesson's words and code differ, so that nothing can be shared. */
function paragraph(lesson: number, part: number): string {
  const words = Array.from(
    { length: 170 },
    (_, index) => `w${((lesson * 31 + part * 17 + index) * 7919) % 5003}`,
  );
  return `${words.join(' ')}.`;
}

function region(lesson: number, part: number): string {
  return `// #region part-${part}
test('totals order ${part} of lesson ${lesson}', () => {
  const lines = [
    { name: 'Tent ${lesson}', price: ${lesson}, quantity: 2 },
    { name: 'Stove ${part}', price: ${part}, quantity: 1 },
  ];
  const costs = lines.map(({ price, quantity }) => price * quantity);

  expect(costs.reduce((a, b) => a + b)).toBe(${lesson * 2 + part});
});
// #endregion
`;
}

function lessonFiles(lesson: number): Record<string, string> {
  const slug = `generated-${lesson}`;
  const spec = `examples/lessons/${slug}/totals.spec.ts`;
  const parts = Array.from({ length: SNIPPETS }, (_, part) => part);
  return {
    [spec]: [
      `import { expect, test } from '@playwright/test';\n`,
      ...parts.map((part) => region(lesson, part)),
    ].join('\n'),
    [`src/content/lessons/structure/${slug}.mdx`]: [
      heading(`Lesson ${lesson}`, lesson),
      ...parts.map(
        (part) =>
          `## Part ${part}\n\n${paragraph(lesson, part)}\n\n` +
          `<Snippet file="${spec}" region="part-${part}" />\n`,
      ),
    ].join('\n'),
  };
}

export function generateLessons(root: string, count: number): void {
  // It takes over the shared files, which would otherwise be left unused.
  const imports = listFiles(root, 'examples/support').map(
    (file) => `import '../../support/${path.posix.basename(file)}';\n`,
  );
  const opening = readFileSync(path.join(root, OPENING), 'utf8');
  for (const replaced of [
    'src/content/lessons',
    'src/content/tracks',
    'src/content/redirects.yaml',
    'src/content/style.yaml',
    'src/content/cheat-sheet.mdx',
    'examples/cheat-sheet',
    'examples/lessons',
    'examples/exercises',
  ]) {
    rmSync(path.join(root, replaced), { recursive: true, force: true });
  }
  writeFiles(root, {
    [OPENING]: opening + imports.join(''),
    'src/content/lessons/waiting/hard-waits.mdx':
      heading('Hard waits', 1, OPENING_ERROR) +
      `\n<Compare before="${OPENING}#too-short" after="${OPENING}#assertion" />\n`,
  });
  for (let lesson = 1; lesson < count; lesson++) {
    writeFiles(root, lessonFiles(lesson));
  }
}
