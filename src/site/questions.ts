/**
 * Astro gives a component its children only as HTML. So each `Option` leaves
 * itself there as a comment, and its `Question` takes the comments out again.
 */
import { z } from 'zod';
import { LessonError } from './lesson-error.ts';

const optionSchema = z.object({
  /** HTML. */
  answer: z.string(),
  correct: z.boolean(),
  why: z.string(),
});
export type Option = z.infer<typeof optionSchema>;

const PACKED = /<!--option:(\S*?)-->/g;

export function packOption(option: Option): string {
  const answer = option.answer.replaceAll(/<\/?p>/g, ' ').trim();
  const packed = encodeURIComponent(JSON.stringify({ ...option, answer }));
  return `<!--option:${packed}-->`;
}

export function claimQuestionId(
  id: string | undefined,
  taken: Set<string>,
): void {
  if (!id || !/^[a-z0-9]+(-[a-z0-9]+)*$/.test(id)) {
    throw new LessonError(
      `"${id ?? ''}" cannot be a question's id. Use lower-case words and hyphens, as in id="why-await".`,
    );
  }
  if (taken.has(id)) {
    throw new LessonError(
      `Two questions have the id "${id}". Give the newer one another.`,
    );
  }
  taken.add(id);
}

function faultOf(prompt: string, options: Option[]): string | undefined {
  const correct = options.filter((option) => option.correct).length;
  if (!prompt) return 'asks nothing. Write the prompt before its options';
  if (options.length < 2) return 'needs at least two <Option>s';
  if (correct !== 1) {
    return `has ${correct} correct options. Mark exactly one as correct`;
  }
  if (options.some(({ answer }) => !answer)) return 'has an empty <Option>';
  const bare = options.findIndex(({ why }) => !why.trim());
  if (bare >= 0) return `does not explain option ${bare + 1}. Add why="..."`;
  return undefined;
}

export function unpackQuestion(
  id: string,
  html: string,
): { prompt: string; options: Option[] } {
  const options = [...html.matchAll(PACKED)].map(([, packed = '']) =>
    optionSchema.parse(JSON.parse(decodeURIComponent(packed))),
  );
  const prompt = html
    .replaceAll(PACKED, '')
    .replaceAll(/<p>\s*<\/p>/g, '')
    .trim();
  const fault = faultOf(prompt, options);
  if (fault) throw new LessonError(`The question "${id}" ${fault}.`);
  return { prompt, options };
}
