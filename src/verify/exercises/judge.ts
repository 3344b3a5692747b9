/** Holds an exercise to its promise: the starter fails, the solution passes. */
import { isLearnersFile, type FailedCheck } from '../../evidence/exercise.ts';
import type { RunRecord } from '../../evidence/record.ts';
import { filesOf } from '../../grader/exercise.ts';
import type { Finding } from '../finding.ts';
import type { ExerciseJob } from '../jobs.ts';

const BROKEN = ['unloadable', 'endless', 'crashed', 'focused'];
const SLIP = /^(Reference|Type|Syntax)Error\b/m;

function failing(
  file: string,
  { check, message, place }: FailedCheck,
  subject: string,
): Omit<Finding, 'remedy'> {
  const at = place?.file.startsWith('examples/') ? place : { file, line: 1 };
  return { ...at, cause: `${subject} "${check}":\n${message}` };
}

export function exerciseFaults(
  { id, exercise }: ExerciseJob,
  { grading, inputs }: RunRecord,
): Finding[] {
  const { starter, solution } = filesOf(exercise.id);
  const findings: Finding[] = Object.keys(inputs)
    .filter((input) => !input.endsWith('*') && isLearnersFile(input))
    .map((file) => ({
      file,
      line: 1,
      cause: `The starter or solution of ${exercise.id} imports this file, which a learner may change.`,
      remedy: "Move it into the exercise's solution/ or given/ folder.",
    }));

  if (grading?.solution) {
    findings.push({
      ...failing(solution, grading.solution, 'The solution fails the check'),
      remedy: `Run \`npm run grade -- ${exercise.id} --solution\`, then mend the solution or ${id}.`,
    });
  }
  if (!grading?.starter) {
    findings.push({
      file: starter,
      line: 1,
      cause:
        'The starter passes every check, so the learner has nothing to do.',
      remedy: `Take the answer out of it, or add to ${id} a bug, condition or habit that it fails.`,
    });
  } else if (
    BROKEN.includes(grading.starter.reason) ||
    SLIP.test(grading.starter.message)
  ) {
    findings.push({
      ...failing(
        starter,
        grading.starter,
        'The starter is broken, not unfinished, and so fails',
      ),
      remedy:
        'Mend it, so that it fails only for the reason that the task gives.',
    });
  }
  return findings;
}
