/** The pages of the build under test, as addresses relative to its base. */
import { globSync, readFileSync } from 'node:fs';
import path from 'node:path';

const folder = process.env.SITE_DIR ?? '';

const isRedirect = (file: string) =>
  /<html[^>]* data-redirect/.test(
    readFileSync(path.join(folder, file), 'utf8'),
  );

export const pages = globSync('**/*.html', { cwd: folder })
  .map((file) => file.replaceAll(path.sep, '/'))
  .filter((file) => !/^(trace-viewer|evidence|pagefind)\//.test(file))
  .filter((file) => !isRedirect(file))
  .map((file) => `./${file.replace(/index\.html$/, '')}`)
  .sort();

export const lessons = pages.filter((page) => /^\.\/lessons\/./.test(page));

export function lessonsWith(markup: string): string[] {
  return lessons.filter((lesson) =>
    readFileSync(path.join(folder, lesson, 'index.html'), 'utf8').includes(
      markup,
    ),
  );
}

export function lessonWith(markup: string): string {
  const [lesson] = lessonsWith(markup);
  if (lesson) return lesson;
  throw new Error(
    `No lesson holds ${markup}, so it cannot be tested. Use it in one.`,
  );
}
