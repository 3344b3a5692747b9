import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { defineConfig } from '@playwright/test';
import { folder } from './folder.cjs';
import { AUTH, makeAuthFolder } from './states.ts';

const STATES = {
  'in test-results': path.join(folder, 'test-results/earlier.json'),
  'in .auth': path.join(AUTH, 'earlier.json'),
};

// Stands in for an earlier run. Workers load this file too, but later.
if (process.env.TEST_WORKER_INDEX === undefined) {
  const cookie = {
    name: 'session',
    value: 'from-an-earlier-run',
    domain: '127.0.0.1',
    path: '/',
    expires: -1,
    httpOnly: true,
    secure: false,
    sameSite: 'Lax',
  };
  makeAuthFolder();
  for (const file of Object.values(STATES)) {
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, JSON.stringify({ cookies: [cookie], origins: [] }));
  }
}

export default defineConfig({
  reporter: 'list',
  outputDir: 'test-results',
  workers: 1,
  projects: [
    { name: 'setup', testMatch: '*.setup.ts' },
    ...Object.entries(STATES).map(([name, storageState]) => ({
      name,
      testMatch: 'rerun.demo.ts',
      dependencies: ['setup'],
      use: { storageState },
    })),
  ],
});
