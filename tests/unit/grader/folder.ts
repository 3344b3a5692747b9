/** A temporary folder that holds the given files. */
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { after } from 'node:test';

export const project = path.join(import.meta.dirname, '../../..');

const top = fs.mkdtempSync(path.join(fs.realpathSync(tmpdir()), 'grader-'));
after(() => fs.rmSync(top, { recursive: true, force: true }));
fs.symlinkSync(
  path.join(project, 'node_modules'),
  path.join(top, 'node_modules'),
  'junction',
);

export function folderWith(files, root = fs.mkdtempSync(path.join(top, 'c-'))) {
  for (const [file, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
    fs.writeFileSync(path.join(root, file), text);
  }
  return root;
}

export function exerciseFiles(changes = {}, id = 'one') {
  const definition = {
    title: 'One',
    kind: 'write',
    lesson: 'first-test',
    task: ['Do it.'],
    hints: ['Why?', 'How?'],
    bugs: ['stale-total'],
    ...changes,
  };
  return {
    [`examples/exercises/${id}/exercise.json`]: JSON.stringify(
      definition,
      undefined,
      2,
    ),
    [`examples/exercises/${id}/starter.spec.ts`]: '// starter',
    [`examples/exercises/${id}/solution.spec.ts`]: '// solution',
  };
}
