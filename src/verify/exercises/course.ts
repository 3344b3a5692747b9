/** Reads the exercises, and works out what their pages show. */
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { listFiles } from '../../evidence/inputs.ts';
import {
  exerciseIds,
  EXERCISES,
  filesOf,
  readExercise,
  solutionFiles,
} from '../../grader/exercise.ts';
import { nearest } from '../../snippets/index.ts';
import type { Finding } from '../finding.ts';
import type { ExerciseJob } from '../jobs.ts';
import { readWrongAnswers } from './wrong.ts';

export interface ShownExercise {
  job: ExerciseJob;
  lesson: NonNullable<Finding['lesson']>;
  /** The solution's spec file first, then the files that it is built from. */
  solution: [string, ...string[]];
}

function strayFolders(root: string): Finding[] {
  const folders = Map.groupBy(
    listFiles(root, EXERCISES),
    (file) => file.split('/').slice(2, -1)[0],
  );
  return [...folders].flatMap(([id, [file = '']]) =>
    id === undefined || existsSync(path.join(root, filesOf(id).definition))
      ? []
      : {
          file,
          line: 1,
          cause: `${filesOf(id).folder}/ has no exercise.json, so nothing in it is run or graded.`,
          remedy:
            'Define the exercise as docs/exercises.md describes, or move the files.',
        },
  );
}

/** From the text, so that even a broken definition is told to its lesson. */
function lessonOf(root: string, file: string): ShownExercise['lesson'] {
  const text = readFileSync(path.join(root, file), 'utf8');
  const found = /"lesson"\s*:\s*"([^"]*)"/.exec(text);
  const line = text.slice(0, found?.index ?? 0).split('\n').length;
  return { slug: found?.[1] ?? '', file, line };
}

export function readCourseExercises(
  root: string,
  slugs: string[],
): { exercises: ShownExercise[]; findings: Finding[] } {
  const exercises: ShownExercise[] = [];
  const findings = strayFolders(root);
  for (const id of exerciseIds(root)) {
    const file = filesOf(id).definition;
    const lesson = lessonOf(root, file);
    const exercise = readExercise(root, id);
    if (Array.isArray(exercise)) {
      findings.push(
        ...exercise.map((flaw) => (lesson.slug ? { ...flaw, lesson } : flaw)),
      );
      continue;
    }
    // An exercise may come before its lesson does, but a slip is no lesson.
    const meant = nearest(lesson.slug, slugs);
    if (
      meant &&
      !slugs.includes(lesson.slug) &&
      Math.abs(meant.length - lesson.slug.length) <= 2
    ) {
      const cause = `There is no lesson "${lesson.slug}".`;
      findings.push({
        lesson: { ...lesson, slug: meant },
        file,
        line: lesson.line,
        cause,
        remedy: `Did you mean "${meant}"?`,
      });
    }
    const { flaws } = readWrongAnswers(root, exercise);
    findings.push(...flaws.map((flaw) => ({ ...flaw, lesson })));
    exercises.push({
      job: { kind: 'exercise', id: file, exercise },
      lesson,
      solution: solutionFiles(root, id),
    });
  }
  return { exercises, findings };
}
