import { existsSync, readdirSync, statSync } from 'node:fs';
import path from 'node:path';
import type { Fault } from './tree.ts';

const LESSONS = 'src/content/lessons';
const MARKDOWN = /\.(mdx?|markdown)$/i;

export interface LessonFile {
  slug: string;
  /** Undefined when the site would not take the file for a lesson. */
  module: string | undefined;
  file: string;
  /** What is wrong with its name or place. */
  misplaced: Fault[];
}

/** Every file that its author meant as a lesson, in a fixed order. */
export function findLessonFiles(root: string): LessonFile[] {
  const folder = path.join(root, LESSONS);
  const owners = new Map<string, string>();
  return (existsSync(folder) ? walk(folder, []) : []).map((segments) => {
    const file = [LESSONS, ...segments].join('/');
    const slug = path.posix.parse(file).name.normalize('NFC');
    const misplaced: Fault[] = [];
    const report = (cause: string, remedy: string): void => {
      misplaced.push({ line: 1, cause, remedy });
    };

    if (!file.endsWith('.mdx')) {
      report(
        `A lesson must be an .mdx file, not ${path.extname(file)}.`,
        `Rename it to "${slug}.mdx".`,
      );
    }
    if (segments.length !== 2) {
      report(
        'The lesson is not directly inside a module folder.',
        `Move it to ${LESSONS}/<module>/${slug}.mdx.`,
      );
    }
    if (misplaced.length > 0)
      return { slug, module: undefined, file, misplaced };

    // Slugs that differ only in case would share a folder on Windows and macOS.
    const owner = owners.get(slug.toLowerCase());
    if (owner === undefined) owners.set(slug.toLowerCase(), file);
    else {
      report(
        `Two lessons have the slug "${slug}": this one and ${owner}.`,
        `Rename one of them, since both would be published at /lessons/${slug}/.`,
      );
    }
    return { slug, module: segments[0]?.normalize('NFC'), file, misplaced };
  });
}

function walk(top: string, segments: string[]): string[][] {
  const folder = path.join(top, ...segments);
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !name.startsWith('.'))
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const inner = [...segments, entry.name];
      // Only a module may be a link to a folder, which rules out a loop.
      const isLinkedModule =
        segments.length === 0 &&
        entry.isSymbolicLink() &&
        existsSync(path.join(folder, entry.name)) &&
        statSync(path.join(folder, entry.name)).isDirectory();
      if (entry.isDirectory() || isLinkedModule) return walk(top, inner);
      return MARKDOWN.test(entry.name) ? [inner] : [];
    });
}
