/** Reads the questions, and holds them against the lessons that exist. */
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { parse } from 'yaml';
import { z } from 'zod';
import { nearest } from '../../snippets/index.ts';
import { LessonError } from '../lesson-error.ts';
import { LEANING_IDS, type Question } from './model.ts';

export const STYLE_FILE = 'src/content/style.yaml';

const text = z.string().trim().min(1);
const id = z
  .string()
  .regex(/^[a-z0-9]+(-[a-z0-9]+)*$/, 'Use lower-case words and hyphens');

const answerSchema = z.strictObject({
  id,
  text,
  leaning: z.enum(LEANING_IDS),
  cost: z.int().min(1).max(3).default(1),
  note: text,
  lessons: z.array(text).min(1),
});

const schema = z.strictObject({
  retired: z.array(text).default([]),
  questions: z.array(
    z.strictObject({
      id,
      topic: text,
      prompt: text,
      answers: z.array(answerSchema).min(2),
    }),
  ),
});

export interface Questionnaire {
  retired: string[];
  questions: Question[];
}

/** `question` for each question, and `question.answer` for each answer. */
export function idsOf(questions: Question[]): string[] {
  return questions.flatMap(({ id, answers }) => [
    id,
    ...answers.map((answer) => `${id}.${answer.id}`),
  ]);
}

function faultsOf(
  { retired, questions }: Questionnaire,
  slugs: string[],
): string[] {
  const faults: string[] = [];
  const seen = new Set<string>();
  for (const name of idsOf(questions)) {
    if (retired.includes(name)) {
      faults.push(
        `"${name}" is retired, and old links still hold it. Choose a new id.`,
      );
    } else if (seen.has(name)) {
      faults.push(`"${name}" is used twice. Give the newer one another id.`);
    }
    seen.add(name);
  }
  for (const question of questions) {
    for (const answer of question.answers) {
      for (const slug of answer.lessons.filter((one) => !slugs.includes(one))) {
        const guess = nearest(slug, slugs);
        faults.push(
          `"${question.id}.${answer.id}" recommends "${slug}", which is not a lesson. ${guess ? `Did you mean "${guess}"?` : 'Name one that exists.'}`,
        );
      }
    }
  }
  return faults;
}

function refuse(faults: string[]): never {
  throw new LessonError(
    faults.map((fault) => `${STYLE_FILE}: ${fault}`).join('\n'),
  );
}

/** A course without the file has no questions. */
export function readQuestionnaire(
  root: string,
  slugs: string[],
): Questionnaire {
  const file = path.join(root, STYLE_FILE);
  if (!existsSync(file)) return { retired: [], questions: [] };
  let written: unknown;
  try {
    written = parse(readFileSync(file, 'utf8'));
  } catch (error) {
    refuse([(error as Error).message]);
  }
  const { data, error } = schema.safeParse(written);
  if (!data) refuse([z.prettifyError(error)]);
  const faults = faultsOf(data, slugs);
  return faults.length > 0 ? refuse(faults) : data;
}
