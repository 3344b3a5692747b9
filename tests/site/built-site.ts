/** The pages of the build under test, as addresses relative to its base. */
import { globSync, readFileSync, statSync } from 'node:fs';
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

/**
 * The hundreds of source pages come from one template, so the largest of each
 * language stands for the rest, unless SUREFOOT_EVERY_PAGE is set.
 */
export function pagesToInspect(): string[] {
  if (process.env.SUREFOOT_EVERY_PAGE) return pages;
  const isSource = (page: string) => page.startsWith('./source/');
  const sizeOf = (page: string) =>
    statSync(path.join(folder, page, 'index.html')).size;
  const largest = new Map(
    pages
      .filter(isSource)
      .sort((a, b) => sizeOf(a) - sizeOf(b))
      .map((page) => [path.extname(page), page]),
  );
  return [...pages.filter((page) => !isSource(page)), ...largest.values()];
}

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
