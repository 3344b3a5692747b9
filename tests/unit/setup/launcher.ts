import { cpSync } from 'node:fs';
import path from 'node:path';
import { PROJECT } from '../publish/folder.ts';

/** All that runs before a command. */
export function copyLauncher(root) {
  const parts = [
    'cli/launch.js',
    'cli/swallowed-options.js',
    'setup',
    'system',
  ];
  for (const part of parts) {
    cpSync(path.join(PROJECT, 'src', part), path.join(root, 'src', part), {
      recursive: true,
    });
  }
}
