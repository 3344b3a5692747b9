import type { CourseLesson } from '../course.ts';
import { questionsOf, type ListedLesson } from './summary.ts';

/** What a page's script needs to know of a lesson. */
export function listed({ slug, entry }: CourseLesson): ListedLesson {
  return {
    slug,
    title: entry.data.title,
    questions: questionsOf(slug, entry.body),
  };
}
