/** Keeps each exercise's task in a README beside its starter. */
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { filesOf, readExercises, type Exercise } from './exercise.ts';
import { describeTask } from './task.ts';

const MARK = '<!-- Written from exercise.json by `npm run format`. -->';

/** In a definition only backticks are markup, so the rest must stay text. */
function escapeMarkdown(text: string): string {
  return text
    .replace(/`[^`]*`|[\\*_<[~]|&(?=#?\w+;)|^[#>+-]/g, (found) =>
      found.startsWith('`') ? found : `\\${found}`,
    )
    .replace(/^(\d+)([.)] )/, '$1\\$2');
}

export function readmeOf(exercise: Exercise): string {
  return `${describeTask(exercise, escapeMarkdown)}\n\n${MARK}\n`;
}

/** A README without the mark is somebody's own, and is never out of date. */
export function withStaleReadme(root: string): Exercise[] {
  return readExercises(root).filter((exercise) => {
    const file = path.join(root, filesOf(exercise.id).readme);
    if (!existsSync(file)) return true;
    const text = readFileSync(file, 'utf8').replaceAll('\r\n', '\n');
    return text.includes(MARK) && text !== readmeOf(exercise);
  });
}

/** Gives the files that it had to write. */
export function writeReadmes(root: string): string[] {
  return withStaleReadme(root).map((exercise) => {
    const { readme } = filesOf(exercise.id);
    writeFileSync(path.join(root, readme), readmeOf(exercise));
    return readme;
  });
}
