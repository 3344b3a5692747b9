/** Turns checks into a Playwright command, with a project for each. */
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import path from 'node:path';
import escapeRegExp from 'escape-string-regexp';
import type { RunCheck, TaskCheck } from '../checks.ts';

/** One spec file under one check. */
export interface Trial {
  file: string;
  check: RunCheck;
  /** Runs its tests one after another, which starts fewer workers. */
  inTurn?: boolean;
  /** Leaves out the tests with other titles. */
  titles?: string[];
  /** What else is judged on this run, if it passes. */
  tasks?: TaskCheck[];
}

/** What examples/grade.config.ts reads. */
export interface PlannedProject {
  name: string;
  pattern: string;
  grep?: string;
  conditions: string;
  repeatEach: number;
  workers?: number;
  dependencies: string[];
  trace: 'off' | 'on' | 'retain-on-failure';
  /** Without it, Playwright starts one shop, and a header sets the conditions. */
  baseURL?: string;
}

export interface PlanOptions {
  root: string;
  /** An empty folder for the plan and for Playwright's output. */
  folder: string;
  traces?: boolean;
  /** Runs a file's other trials only once its healthy one has passed. */
  healthyFirst?: boolean;
}

export interface NodeCommand {
  args: string[];
  cwd: string;
  env: NodeJS.ProcessEnv;
}

/** Settings of an outer run or of an editor, which would change this one. */
const FOREIGN =
  /^(PWDEBUG|PW_TEST_REPORTER|PW_TEST_CONNECT|TEST_(WORKER|PARALLEL)_INDEX|NODE_TEST_|SHOP_URL|NO_COLOR)/;

/** More than there are cores, as a test that catches a bug mostly waits. */
const WORKERS = Math.min(
  8,
  Math.max(4, Math.floor(availableParallelism() / 2)),
);

export const projectName = (index: number): string => `check-${index + 1}`;

export function planCommand(
  trials: Trial[],
  { root, folder, traces, healthyFirst }: PlanOptions,
  addresses: string[] = [],
): NodeCommand {
  const projects = trials.map((trial, index): PlannedProject => {
    const { file, check, inTurn, titles } = trial;
    const healthy = trials.findIndex(
      (one) => one.file === file && one.check.kind === 'healthy',
    );
    const waits = healthyFirst && healthy >= 0 && healthy !== index;
    // It is a passing run that fails a bug's check.
    const trace = check.kind === 'bug' ? 'on' : 'retain-on-failure';
    return {
      name: projectName(index),
      pattern: `/${escapeRegExp(file)}$`,
      grep: titles?.map(escapeRegExp).join('|'),
      conditions: check.conditions,
      repeatEach: check.repeat ?? 1,
      workers: inTurn ? 1 : undefined,
      dependencies: waits ? [projectName(healthy)] : [],
      trace: traces ? trace : 'off',
      baseURL: addresses[index],
    };
  });
  const plan = path.join(folder, 'plan.json');
  writeFileSync(plan, JSON.stringify(projects));

  const require = createRequire(path.join(root, 'examples', 'any.js'));
  const inherited = Object.entries(process.env).filter(
    ([name]) => !FOREIGN.test(name),
  );
  return {
    cwd: root,
    env: {
      ...Object.fromEntries(inherited),
      FORCE_COLOR: '0',
      GRADE_PLAN: plan,
    },
    args: [
      require.resolve('@playwright/test/cli'),
      'test',
      '--config=examples/grade.config.ts',
      `--output=${path.join(folder, 'output')}`,
      `--workers=${WORKERS}`,
      '--forbid-only',
      '--pass-with-no-tests',
    ],
  };
}
