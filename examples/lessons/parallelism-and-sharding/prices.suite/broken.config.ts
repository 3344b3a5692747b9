import { defineConfig } from '@playwright/test';
import { setFallbackConditions } from '../../../../demo-app/src/conditions/current.ts';
import base from './playwright.config.ts';

// Goods worth exactly £100 are charged for delivery, so one test fails.
setFallbackConditions(() => 'bug:threshold-off-by-one');

export default defineConfig({ ...base, reporter: './workers-reporter.ts' });
