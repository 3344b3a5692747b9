/** A job is the unit that is run, recorded and cached. */
import type { Experiment } from '../evidence/experiment.ts';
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

export type Job = SpecJob | ExperimentJob | CommandJob;

/** A folder named `<name>.suite` is a small Playwright project of its own. */
export function suiteOf(file: string): string | undefined {
  return /^.*\.suite(?=\/)/.exec(file)?.[0];
}
