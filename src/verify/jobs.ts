/** A job is the unit that is run, recorded and cached. */
import type { Experiment } from '../evidence/experiment.ts';
import type { Exercise } from '../grader/exercise.ts';
import type { Command } from './command.ts';

export interface SpecJob {
  kind: 'spec';
  /** The spec file. */
  id: string;
  config: string;
}

export interface ExperimentJob {
  kind: 'experiment';
  /** The definition's file. */
  id: string;
  definition: Experiment;
}

export interface CommandJob {
  kind: 'command';
  /** The snippet's key. */
  id: string;
  file: string;
  command: Command;
}

export interface ExerciseJob {
  kind: 'exercise';
  /** The definition's file. */
  id: string;
  exercise: Exercise;
}

export type Job = SpecJob | ExperimentJob | CommandJob | ExerciseJob;

/** A small Playwright project of its own: `<name>.suite`, or the exercises. */
export function suiteOf(file: string): string | undefined {
  return /^((examples\/)?exercises|.*\.suite)(?=\/)/.exec(file)?.[0];
}
