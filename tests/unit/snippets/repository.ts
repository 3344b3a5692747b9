import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { after } from 'node:test';

const scratch = mkdtempSync(path.join(tmpdir(), 'surefoot café '));
after(() => rmSync(scratch, { recursive: true }));

/** Writes the files into a new folder, whose path holds a space and an accent. */
export function repository(files) {
  const root = mkdtempSync(path.join(scratch, 'root '));
  for (const [file, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
    writeFileSync(path.join(root, file), content);
  }
  return root;
}
