/** What an answer to an exercise is put through. */
import { BUGS } from '../../demo-app/src/conditions/bugs.ts';
import type { Definition } from './definition.ts';
import { HABITS, type HabitName } from './habits.ts';
import type { Requirement } from './requirement.ts';

interface Named {
  id: string;
  title: string;
}

/** A check that runs the tests, in a fresh shop under these conditions. */
export type RunCheck = Named & { conditions: string; repeat?: number } & (
    { kind: 'healthy' | 'survive' } | { kind: 'bug'; harm: string }
  );

export type HabitCheck = Named & { kind: 'habit'; habit: HabitName };

/** Judged on the run of the healthy check, so it costs no run of its own. */
export type TaskCheck = Named & { kind: 'task'; requirement: Requirement };

export type Check = RunCheck | TaskCheck | HabitCheck;

export const HEALTHY: RunCheck = {
  id: 'healthy',
  kind: 'healthy',
  title: 'Passes on the healthy shop',
  conditions: '',
};

export function runChecksOf(definition: Definition): RunCheck[] {
  const { bugs, hidesBugs, survives, repeat } = definition;
  const checks: RunCheck[] = [
    HEALTHY,
    ...bugs.map((name, index): RunCheck => ({
      id: hidesBugs ? `bug:${index + 1}` : `bug:${name}`,
      kind: 'bug',
      title: hidesBugs
        ? `Catches hidden bug ${index + 1} of ${bugs.length}`
        : `Catches the bug ${name}`,
      conditions: `bug:${name}`,
      harm: BUGS.find((bug) => bug.name === name)?.harm ?? '',
    })),
    ...survives.map(({ name, conditions }, index): RunCheck => ({
      id: `survive:${index + 1}`,
      kind: 'survive',
      title: `Survives ${name}`,
      conditions,
    })),
  ];
  if (repeat) {
    const title = `Passes ${repeat} times side by side, in one shop`;
    checks.push({
      id: 'repeat',
      kind: 'survive',
      title,
      conditions: '',
      repeat,
    });
  }
  return checks;
}

export function taskChecksOf({ requires }: Definition): TaskCheck[] {
  return requires.map((requirement, index) => ({
    id: `task:${index + 1}`,
    kind: 'task',
    title: requirement.title,
    requirement,
  }));
}

export function habitChecksOf({ habits }: Definition): HabitCheck[] {
  return habits.map((habit) => ({
    id: `habit:${habit}`,
    kind: 'habit',
    title: HABITS[habit].title,
    habit,
  }));
}

export function checksOf(definition: Definition): Check[] {
  return [
    ...runChecksOf(definition),
    ...taskChecksOf(definition),
    ...habitChecksOf(definition),
  ];
}
