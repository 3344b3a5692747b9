/** The questionnaire with its lessons, for the pages under /style/. */
import { SITE } from '../../site/config.ts';
import { loadCourse } from '../../site/course.ts';
import type { Setup } from '../../site/style/model.ts';
import { readQuestionnaire } from '../../site/style/questionnaire.ts';
import { lessonUrl } from '../../site/urls.ts';

export async function loadSetup(): Promise<Setup> {
  const course = await loadCourse();
  const { questions } = readQuestionnaire(
    process.cwd(),
    course.map(({ slug }) => slug),
  );
  const lessons = course.map(
    ({ slug, entry }) =>
      [slug, { title: entry.data.title, url: lessonUrl(slug) }] as const,
  );
  return { site: SITE.title, questions, lessons: Object.fromEntries(lessons) };
}
