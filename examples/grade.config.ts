/**
 * Runs answers to exercises under their checks. `npm run grade` and
 * `npm run verify` write the plan: one project for each file and check.
 */
import { readFileSync } from 'node:fs';
import { defineConfig, test } from '@playwright/test';
import { setFallbackConditions } from '../demo-app/src/conditions/current.ts';
import base from './exercises/playwright.config.ts';

interface PlannedProject {
  name: string;
  pattern: string;
  grep?: string;
  conditions: string;
  repeatEach: number;
  workers?: number;
  dependencies: string[];
  trace: 'off' | 'on' | 'retain-on-failure';
  /** A shop that is under the conditions already. */
  baseURL?: string;
}

const planFile = process.env.GRADE_PLAN;
if (!planFile) throw new Error('Grade an exercise with `npm run grade`.');
const plan = JSON.parse(readFileSync(planFile, 'utf8')) as PlannedProject[];

// A unit test sends no request, so the shop's code must ask for its bugs.
setFallbackConditions(() => String(test.info().project.metadata.conditions));

export default defineConfig({
  ...base,
  testDir: 'exercises',
  testIgnore: [],
  webServer: plan.some(({ baseURL }) => baseURL) ? undefined : base.webServer,
  projects: plan.map(
    ({ pattern, grep, conditions, trace, baseURL, ...rest }) => ({
      ...rest,
      testMatch: new RegExp(pattern),
      grep: new RegExp(grep ?? ''),
      metadata: { conditions },
      use: {
        trace: { mode: trace, screenshots: false },
        ...(baseURL
          ? { baseURL }
          : { extraHTTPHeaders: { 'x-switchback-conditions': conditions } }),
      },
    }),
  ),
});
