/** Benchmarks edit and delete files, so they work on copies of the course. */
import {
  cpSync,
  mkdirSync,
  readdirSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';

const LEFT_OUT = /^(\.git|\.astro|\.surefoot|node_modules|dist|tests)$/;

export function createProject(root: string, folder: string): void {
  mkdirSync(folder, { recursive: true });
  const modules = 'node_modules';
  symlinkSync(path.join(root, modules), path.join(folder, modules), 'junction');
}

export function copyCourse(root: string, folder: string): string {
  createProject(root, folder);
  for (const name of readdirSync(root).filter((one) => !LEFT_OUT.test(one))) {
    cpSync(path.join(root, name), path.join(folder, name), { recursive: true });
  }
  return folder;
}

export function writeFiles(
  folder: string,
  files: Record<string, string>,
): void {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), text);
  }
}
