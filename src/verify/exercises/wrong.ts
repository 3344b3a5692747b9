/** Reads an exercise's wrong answers, each of which names the check that it fails. */
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { listFiles } from '../../evidence/inputs.ts';
import { checksOf, type Check } from '../../grader/checks.ts';
import { filesOf, type Exercise, type Flaw } from '../../grader/exercise.ts';

export interface WrongAnswer {
  file: string;
  check: Check;
}

const FIRST_LINE = /^\uFEFF?\/\/ Fails (\S+): +\S/;

export function readWrongAnswers(
  root: string,
  exercise: Exercise,
): { answers: WrongAnswer[]; flaws: Flaw[] } {
  const checks = checksOf(exercise);
  const answers: WrongAnswer[] = [];
  const flaws: Flaw[] = [];
  for (const file of listFiles(root, `${filesOf(exercise.id).folder}/wrong`)) {
    if (!file.endsWith('.spec.ts')) continue;
    const text = readFileSync(path.join(root, file), 'utf8');
    const id = FIRST_LINE.exec(text)?.[1];
    const check = checks.find((one) => one.id === id);
    if (check) answers.push({ file, check });
    else {
      flaws.push({
        file,
        line: 1,
        cause: id
          ? `${exercise.id} has no check "${id}".`
          : 'This wrong answer does not say which check it fails, and why.',
        remedy: `Begin it with "// Fails <check id>: <why it is wrong>". The ids are ${checks.map((one) => one.id).join(', ')}.`,
      });
    }
  }
  return { answers, flaws };
}
