/** What lessons show of the examples: how much code, and from which files. */
import { readExercises, solutionFiles } from '../grader/exercise.ts';
import type { CourseLesson } from './course.ts';
import { variantFile, type Evidence } from './evidence.ts';
import { lessonContents, readingMinutes } from './lesson-contents.ts';
import { isAuthorError } from './page.ts';
import { testsOf } from './proofs.ts';

/** The two snippets of the home page. */
export const OPENING = {
  file: 'examples/lessons/hard-waits/save.spec.ts',
  failing: 'too-short',
  fixed: 'assertion',
  lesson: 'hard-waits',
};

/** The component that names a broken file reports it, in its own place. */
function unlessBroken<T>(read: () => T[]): T[] {
  try {
    return read();
  } catch (error) {
    if (isAuthorError(error)) return [];
    throw error;
  }
}

export function minutesOf(lesson: CourseLesson, evidence: Evidence): number {
  const { words, snippets } = lessonContents(lesson.entry.body);
  const code = snippets.flatMap(({ file, region }) =>
    unlessBroken(() => evidence.cut(file, region).lines),
  );
  return readingMinutes(words, code.length);
}

function filesOfSnippet(
  evidence: Evidence,
  file: string,
  region?: string,
): string[] {
  return unlessBroken(() => {
    const { proof } = evidence.snippet(file, region);
    return [file, ...testsOf(proof).map((test) => test.file)];
  });
}

function filesOfExperiment(evidence: Evidence, file: string): string[] {
  return unlessBroken(() => {
    const { variants } = evidence.experiment(file).definition;
    return [file, ...variants.map((spec) => variantFile(file, spec.file))];
  });
}

/** Every file that a page links to, with the lessons that use it. */
export function shownFiles(
  course: CourseLesson[],
  evidence: Evidence,
  cheatSheet = '',
): Map<string, CourseLesson[]> {
  const users = new Map<string, CourseLesson[]>();
  const outsideLessons = [
    { file: OPENING.file, region: OPENING.failing },
    { file: OPENING.file, region: OPENING.fixed },
    ...lessonContents(cheatSheet).snippets,
  ];
  for (const shown of outsideLessons) {
    for (const file of filesOfSnippet(evidence, shown.file, shown.region)) {
      users.set(file, []);
    }
  }
  for (const { id } of readExercises(evidence.root)) {
    for (const file of solutionFiles(evidence.root, id)) users.set(file, []);
  }
  for (const lesson of course) {
    const { snippets, experiments } = lessonContents(lesson.entry.body);
    const files = new Set([
      ...snippets.flatMap(({ file, region }) =>
        filesOfSnippet(evidence, file, region),
      ),
      ...experiments.flatMap((file) => filesOfExperiment(evidence, file)),
    ]);
    for (const file of files) {
      const lessons = users.get(file) ?? [];
      lessons.push(lesson);
      users.set(file, lessons);
    }
  }
  return users;
}
