/** The versions of the things that make evidence, besides the course itself. */
import { createRequire } from 'node:module';
import path from 'node:path';
import { createDigester, digest } from '../evidence/inputs.ts';
import type { Tools } from '../evidence/record.ts';

/** The folder of the `@playwright/test` that the examples import. */
export function playwrightFolder(root: string): string {
  const require = createRequire(path.join(root, 'examples', 'any.js'));
  return path.dirname(require.resolve('@playwright/test/package.json'));
}

export function installedTools(root: string): Omit<Tools, 'browser'> {
  const manifest = path.join(playwrightFolder(root), 'package.json');
  const { version } = createRequire(manifest)(manifest) as { version: string };
  const digestOf = createDigester(import.meta.dirname);
  const recorder = ['recorder/**', 'run/**', 'replay/**'].map(digestOf);
  return { playwright: version, recorder: digest(recorder.join()) };
}
