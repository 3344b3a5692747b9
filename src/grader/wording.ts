/** Puts exercises and grades into words for a terminal. */
import { styleText } from 'node:util';
import { KINDS } from './definition.ts';
import { filesOf, plainCommand, type Exercise } from './exercise.ts';
import type { Status } from './progress.ts';
import type { CheckResult, Grade } from './result.ts';

export function formatCheck({ title, failure }: CheckResult): string {
  if (!failure) return `${styleText('green', '✔')} ${title}`;
  const { message, place, trace } = failure;
  const lines = message.split('\n');
  if (place) lines.push(`at ${place.file}:${place.line}`);
  if (trace) lines.push(`Trace: npx playwright show-trace "${trace}"`);
  return [
    `${styleText('red', '✘')} ${styleText('bold', title)}`,
    ...lines.map((line) => `    ${line}`.trimEnd()),
  ].join('\n');
}

export function formatVerdict({
  exercise,
  verdict,
  checks,
  durationMs,
}: Grade): string {
  const count = (status: string): number =>
    checks.filter((check) => check.status === status).length;
  const took = `(${(durationMs / 1000).toFixed(1)} s)`;
  if (verdict === 'passed') {
    return `${styleText('green', 'Passed')} all ${checks.length} checks ${took}.\nCompare your answer with ${filesOf(exercise).solution}.`;
  }
  const notRun = count('not-run') > 0 ? `, ${count('not-run')} not run` : '';
  return [
    `${styleText('red', 'Not yet')}: ${count('passed')} passed, ${count('failed')} failed${notRun} ${took}.`,
    `The task:    npm run grade -- ${exercise} --task`,
    `For a hint:  npm run grade -- ${exercise} --hint`,
    `To debug it: ${plainCommand(exercise)} --ui`,
  ].join('\n');
}

export function formatHints(
  { hints }: Exercise,
  from: number,
  to: number,
): string {
  return hints
    .map((hint, index) => `Hint ${index + 1} of ${hints.length}: ${hint}`)
    .slice(from - 1, to)
    .join('\n\n');
}

export function formatList(rows: [Exercise, Status][]): string {
  const cells = rows.map(([{ id, kind, title }, status]) => [
    id,
    status,
    KINDS[kind],
    title,
  ]);
  const width = (column: number): number =>
    Math.max(...cells.map((row) => row[column]?.length ?? 0));
  const passed = rows.filter(([, status]) => status === 'passed').length;
  return [
    ...cells.map((row) =>
      row
        .map((cell, column) => cell.padEnd(width(column)))
        .join('  ')
        .trimEnd(),
    ),
    `\n${passed} of ${rows.length} passed.`,
    'Read a task: npm run grade -- <id> --task',
    'Grade it:    npm run grade -- <id>',
  ].join('\n');
}
