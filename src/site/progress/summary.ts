/** Progress, counted against the course as it is today. */
import { counted } from '../format.ts';
import { SECTIONS, type Entry, type Progress } from './format.ts';

export interface ListedLesson {
  slug: string;
  title: string;
  /** Their ids in the progress format: `<slug>/<id>`. */
  questions: string[];
}

export function questionsOf(slug: string, mdx = ''): string[] {
  const tags = /<(?:Question|Predict)\b[^>]*?\sid=["']([^"']+)["']/g;
  return [...mdx.matchAll(tags)].map(([, id = '']) => `${slug}/${id}`);
}

/** The lesson last open, or if that is finished, the next one that is not. */
export function nextLesson(
  { place, lessons }: Progress,
  course: ListedLesson[],
): ListedLesson | undefined {
  const last = course.findIndex(({ slug }) => slug === place?.lesson);
  if (last < 0 && !course.some(({ slug }) => lessons[slug]?.done)) {
    return undefined;
  }
  return [...course.slice(Math.max(last, 0)), ...course].find(
    ({ slug }) => !lessons[slug]?.done,
  );
}

export function countDone(
  entries: Record<string, Entry>,
  ids: string[],
): number {
  return ids.filter((id) => entries[id]?.done).length;
}

export function countAnswered({ questions }: Progress, ids: string[]): number {
  return ids.filter((id) => Object.hasOwn(questions, id)).length;
}

export function describeAnswers(progress: Progress, ids: string[]): string {
  const answered = countAnswered(progress, ids);
  if (answered === 0) return '';
  const right = countDone(progress.questions, ids);
  return `${answered} of ${counted(ids.length, 'question')} answered, ${right} rightly`;
}

export function describeGrade({ exercises }: Progress, id: string): string {
  const entry = Object.hasOwn(exercises, id) ? exercises[id] : undefined;
  if (!entry) return '';
  if (entry.done) return 'Passed';
  const { checks, checksPassed } = entry;
  return typeof checks === 'number' && typeof checksPassed === 'number'
    ? `Not yet: ${checksPassed} of ${checks} checks`
    : 'Not yet';
}

export function describeContents(progress: Progress): string {
  const { lessons, questions, exercises } = progress;
  const finished = counted(
    countDone(lessons, Object.keys(lessons)),
    'finished lesson',
  );
  const answers = counted(Object.keys(questions).length, 'answer');
  const grades = counted(Object.keys(exercises).length, 'grade');
  return `${finished}, ${answers} and ${grades}`;
}

export function lastActive(progress: Progress): Date | undefined {
  const dated = [
    ...SECTIONS.flatMap((section) => Object.values(progress[section])),
    ...(progress.place ? [progress.place] : []),
  ];
  if (dated.length === 0) return undefined;
  return new Date(
    dated.reduce((last, { at }) => Math.max(last, Date.parse(at)), -Infinity),
  );
}
