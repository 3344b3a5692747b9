import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { resolve } from './reliance.ts';

const manifestOf = (name) =>
  JSON.parse(readFileSync(resolve(`${name}/package.json`), 'utf8'));
const pin = manifestOf('../../..').devDependencies['@playwright/test'];

test('Playwright is pinned to one version', () => {
  assert.match(
    pin,
    /^\d+\.\d+\.\d+$/,
    `package.json allows @playwright/test ${pin}, but its private parts may change in any release. Give one exact version.`,
  );
});

test('the pinned Playwright is the installed one', () => {
  for (const name of ['@playwright/test', 'playwright', 'playwright-core']) {
    const { version } = manifestOf(name);
    assert.equal(
      version,
      pin,
      `${name} ${version} is installed, but package.json asks for ${pin}. Run "npm ci".`,
    );
  }
});
