/** What recognises each habit, however it is spelled. */
import ts from 'typescript';
import type { HabitName } from '../../habits.ts';
import type { Finder } from '../code.ts';
import { findMissingAwait } from './awaits.ts';
import { findBranch } from './branches.ts';
import { findForcing } from './forcing.ts';
import {
  findHandle,
  findLocatorInTest,
  findPosition,
  findSelector,
} from './locators.ts';
import { findOneShot } from './one-shot.ts';
import { findHook, findSerialMode, findSharedState } from './sharing.ts';
import { findSleep } from './sleeps.ts';

export const FINDERS: Partial<Record<HabitName | 'mocking', Finder>> = {
  sleeps: findSleep,
  'missing-await': findMissingAwait,
  'forced-clicks': findForcing,
  'one-shot-assertions': findOneShot,
  'network-idle': (node) =>
    ts.isStringLiteralLike(node) && node.text === 'networkidle'
      ? ''
      : undefined,
  'element-handles': findHandle,
  'css-locators': findSelector,
  positions: findPosition,
  conditionals: findBranch,
  'locators-in-tests': findLocatorInTest,
  hooks: findHook,
  'shared-variables': findSharedState,
  'serial-mode': findSerialMode,
};
