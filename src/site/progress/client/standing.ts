/** "Continue where you left off", and the counts beside it. */
import { watch } from '../store.ts';
import {
  countAnswered,
  countDone,
  describeAnswers,
  describeGrade,
  nextLesson,
  type ListedLesson,
} from '../summary.ts';
import { lessonUrl } from '../../urls.ts';
import { all, idsIn, one } from './elements.ts';

const link = one('[data-continue]', HTMLAnchorElement);
const course = JSON.parse(link.dataset.continue ?? '[]') as ListedLesson[];
const slugs = course.map(({ slug }) => slug);
const questions = course.flatMap((lesson) => lesson.questions);

function fill(selector: string, text: (data: DOMStringMap) => string): void {
  for (const slot of all(selector)) slot.textContent = text(slot.dataset);
}

watch(({ progress }) => {
  const next = nextLesson(progress, course);
  link.toggleAttribute('data-ready', next !== undefined);
  if (next) link.href = lessonUrl(next.slug);
  fill('[data-next-title]', () => next?.title ?? '');
  fill(
    '[data-tally]',
    () =>
      `${countDone(progress.lessons, slugs)} of ${slugs.length} lessons finished, ${countAnswered(progress, questions)} of ${questions.length} questions answered`,
  );
  fill('[data-answers]', (data) =>
    describeAnswers(progress, idsIn(data.answers)),
  );
  fill('[data-grade]', (data) => describeGrade(progress, data.grade ?? ''));
});
