/** Holds an exercise to its promise: the solution passes, and nothing else does. */
import { isLearnersFile, type FailedCheck } from '../../evidence/exercise.ts';
import type { RunRecord } from '../../evidence/record.ts';
import { filesOf } from '../../grader/exercise.ts';
import type { Finding } from '../finding.ts';
import type { ExerciseJob } from '../jobs.ts';

const BROKEN = ['unloadable', 'endless', 'crashed', 'focused'];
const SLIP = /^(Reference|Type|Syntax)Error\b/m;

function isBroken({ reason, message }: FailedCheck): boolean {
  return BROKEN.includes(reason) || SLIP.test(message);
}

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
      cause: `The starter, the solution or a wrong answer of ${exercise.id} imports this file, which a learner may change.`,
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
  } else if (isBroken(grading.starter)) {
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
  for (const { file, check, failed } of grading?.wrong ?? []) {
    if (!failed) {
      findings.push({
        file,
        line: 1,
        cause: `This wrong answer passes the check "${check}", which it says that it fails.`,
        remedy: `Tighten the check in ${id}, or name the one that it does fail.`,
      });
    } else if (
      isBroken(failed) ||
      failed.reason === 'empty' ||
      failed.check !== check
    ) {
      findings.push({
        ...failing(
          file,
          failed,
          'This answer is broken, not wrong, and so fails',
        ),
        remedy:
          'Mend it, so that it fails only for the reason that its first line gives.',
      });
    }
  }
  return findings;
}
