/** What a learner may know of an exercise before trying it. */
import { checksOf } from './checks.ts';
import { KINDS } from './definition.ts';
import { filesOf, plainCommand, type Exercise } from './exercise.ts';

/**
 * Markdown that also reads well in a terminal. It has no hint, and no word of
 * a hidden bug. The author's own words go through `escape`.
 */
export function describeTask(
  exercise: Exercise,
  escape = (text: string): string => text,
): string {
  const { id, title, kind, task, hidesBugs } = exercise;
  const checks = checksOf(exercise).map((check) =>
    check.kind === 'bug' && !hidesBugs
      ? `${check.title}. ${check.harm}`
      : check.title,
  );
  const command = (purpose: string, text: string): string =>
    `${purpose}:\n\n    ${text}`;
  return [
    `# ${escape(title)}`,
    `${KINDS[kind]}, in \`${filesOf(id).answer}\`.`,
    ...task.map((paragraph) => escape(paragraph)),
    '## What is checked',
    checks.map((check) => `- ${escape(check)}`).join('\n'),
    '## Commands',
    command(
      'Grade your answer, from the top folder. Add `--watch` to grade it on every save',
      `npm run grade -- ${id}`,
    ),
    command('Get one more hint', `npm run grade -- ${id} --hint`),
    command('Step through your test', `${plainCommand(id)} --ui`),
    'The hints are in `exercise.json` and an answer is in `solution.spec.ts`, so leave both closed for now.',
  ].join('\n\n');
}
