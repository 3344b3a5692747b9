/**
 * Runs the examples under an experiment's conditions. `npm run verify` and
 * `npm run lab` write the plan: one project for each case and seed.
 */
import { readFileSync } from 'node:fs';
import { defineConfig, test } from '@playwright/test';
import { setFallbackConditions } from '../demo-app/src/conditions/current.ts';
import base from './playwright.config.ts';

interface PlannedProject {
  name: string;
  conditions: string;
  use: Record<string, unknown>;
  files: string[];
  titles: string[];
}

const planFile = process.env.LAB_PLAN;
if (!planFile) throw new Error('Run an experiment with `npm run lab`.');
const plan = JSON.parse(readFileSync(planFile, 'utf8')) as PlannedProject[];

// A unit test sends no request, so the shop's code must ask for its bugs.
setFallbackConditions(() => String(test.info().project.metadata.conditions));

export default defineConfig({
  ...base,
  projects: plan.map(({ name, conditions, use, files, titles }) => ({
    name,
    testMatch: files.map((pattern) => new RegExp(pattern)),
    grep: titles.map((pattern) => new RegExp(pattern)),
    // A worker serves one project, and takes longer to start than most tests
    // take to run. So projects run side by side, and their tests in turn.
    workers: 1,
    metadata: { conditions },
    use: {
      extraHTTPHeaders: { 'x-switchback-conditions': conditions },
      ...use,
    },
  })),
});
