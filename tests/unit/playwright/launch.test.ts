/** Node stands in for a browser that will not start: it refuses the options. */
import assert from 'node:assert/strict';
import { browserVersion } from '../../../src/setup/browser-version.ts';
import { folderWith } from '../publish/folder.ts';
import { reliesOn } from './reliance.ts';

const launch = (t) =>
  browserVersion(
    { source: 'setting', executablePath: process.execPath },
    folderWith(t),
  );

reliesOn(
  'the first words of a failed launch',
  'src/grader/run/index.ts (like src/verify/run/playwright.ts)',
  (t) => assert.rejects(launch(t), /^ {2}browserType\.launch:/m),
);

reliesOn(
  'the "[err]" before what a browser printed',
  'src/setup/browser-version.ts',
  (t) => assert.rejects(launch(t), /bad option/),
);
