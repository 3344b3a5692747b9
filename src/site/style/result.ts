/** What one person's answers add up to. */
import { answerTo, LEANING_IDS, LEANINGS } from './model.ts';
import type { Answer, Choices, Leaning, Question } from './model.ts';

const MOST_LESSONS = 5;
export const SKIPPED = { name: 'Skipped', shape: '–', colour: '#6b665d' };

export interface Result {
  /** A cell for each question, in today's order. */
  cells: { question: Question; answer?: Answer }[];
  /** The leanings that were chosen at all, the commonest first. */
  counts: [Leaning, number][];
  /** More than one when they tie, and none when every question was skipped. */
  leading: Leaning[];
  title: string;
}

export function resultOf(questions: Question[], choices: Choices): Result {
  const cells = questions.map((question) => ({
    question,
    answer: answerTo(question, choices),
  }));
  const counts = LEANING_IDS.map((leaning): [Leaning, number] => [
    leaning,
    cells.filter(({ answer }) => answer?.leaning === leaning).length,
  ])
    .filter(([, count]) => count > 0)
    .sort(([, a], [, b]) => b - a);
  const leading = counts
    .filter(([, count]) => count === counts[0]?.[1])
    .map(([leaning]) => leaning);
  const names = leading.map((leaning) => LEANINGS[leaning].name);
  const title = names.length > 2 ? 'All-rounder' : names.join(' and ');
  return { cells, counts, leading, title: title || 'Undecided' };
}

export function lookOf(answer?: Answer): typeof SKIPPED {
  return answer ? LEANINGS[answer.leaning] : SKIPPED;
}

/** The lessons that the costliest habits point at, each with its main reason. */
export function recommend({
  cells,
}: Result): { slug: string; because: Answer }[] {
  const votes = cells
    .flatMap(({ answer }) => answer ?? [])
    .flatMap((because) =>
      because.lessons.map((slug, place) => ({
        slug,
        because,
        weight: because.cost / (place + 1),
      })),
    )
    .sort((a, b) => b.weight - a.weight);
  const lessons = new Map<string, (typeof votes)[number]>();
  for (const vote of votes) {
    const first = lessons.get(vote.slug);
    if (first) first.weight += vote.weight;
    else lessons.set(vote.slug, vote);
  }
  return [...lessons.values()]
    .sort((a, b) => b.weight - a.weight)
    .slice(0, MOST_LESSONS);
}

/** Says in words what the cells show. */
export function legendOf({ cells, counts }: Result): string {
  const skipped = cells.filter(({ answer }) => !answer).length;
  return [
    ...counts.map(([leaning, count]) => ({ ...LEANINGS[leaning], count })),
    ...(skipped > 0 ? [{ ...SKIPPED, count: skipped }] : []),
  ]
    .map(({ shape, name, count }) => `${shape} ${name} ${count}`)
    .join(', ');
}

export function badgeText(site: string, result: Result, link: string): string {
  return [
    `${site} testing style: ${result.title}`,
    result.cells.map(({ answer }) => lookOf(answer).shape).join(' '),
    legendOf(result),
    link,
  ].join('\n');
}
