/**
 * The examples' own config, with a screenshot at the end of each test. Tracing
 * stops as a test ends, often before its last change has been painted. The
 * screenshot makes the browser paint, and so gives the trace its last frame.
 */
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { PlaywrightTestConfig } from '@playwright/test';

const examples = process.cwd();
const { default: config } = (await import(
  pathToFileURL(path.join(examples, 'playwright.config.ts')).href
)) as { default: PlaywrightTestConfig };

/** Playwright would take a relative path to start from this file's folder. */
const inExamples = (file = '.'): string => path.resolve(examples, file);
const scripts = (files: string | string[] = []): string[] =>
  [files].flat().map((file) => inExamples(file));

export default {
  ...config,
  testDir: inExamples(config.testDir),
  globalSetup: scripts(config.globalSetup),
  globalTeardown: scripts(config.globalTeardown),
  projects: config.projects?.map((project) => ({
    ...project,
    testDir: inExamples(project.testDir ?? config.testDir),
  })),
  webServer: [config.webServer ?? []]
    .flat()
    .map((server) => ({ ...server, cwd: inExamples(server.cwd) })),
  use: { ...config.use, screenshot: 'on' },
} satisfies PlaywrightTestConfig;
