/** The parts of the site that Astro does not make. */
import { constants } from 'node:fs';
import { copyFile, cp, mkdir } from 'node:fs/promises';
import path from 'node:path';
import { readBook, type Book } from '../evidence/book.ts';
import { assetPath } from '../evidence/store.ts';
import { PublishError } from './error.ts';

const NOTICES = ['LICENSE', 'NOTICE', 'ThirdPartyNotices.txt'];

export function assetsOf(book: Book): Set<string> {
  const tests = Object.values(book.snippets).flatMap((proof) => {
    if (proof.kind === 'passes') return proof.tests;
    return proof.kind === 'fails' ? [proof.test] : [];
  });
  const replays = tests.flatMap(({ replay }) => replay ?? []);
  const attachments = Object.values(book.attachments).flat();
  return new Set([
    ...replays.map(({ trace }) => trace),
    ...replays.flatMap(({ steps }) => steps.flatMap((s) => s.picture ?? [])),
    ...attachments.map(({ asset }) => asset),
  ]);
}

async function copyEvidence(root: string, target: string): Promise<void> {
  await mkdir(target, { recursive: true });
  const book = readBook(root);
  for (const asset of book ? assetsOf(book) : []) {
    await copyFile(
      assetPath(root, asset),
      path.join(target, asset),
      constants.COPYFILE_FICLONE,
    ).catch((error: unknown) => {
      if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
      throw new PublishError(
        `The evidence has lost its file ${asset}.\nRun "npm run verify".`,
      );
    });
  }
}

async function copyTraceViewer(root: string, target: string): Promise<void> {
  const playwright = path.join(root, 'node_modules/playwright-core');
  await cp(path.join(playwright, 'lib/vite/traceViewer'), target, {
    recursive: true,
  });
  for (const name of NOTICES) {
    await copyFile(path.join(playwright, name), path.join(target, name));
  }
}

/** Makes each of `EXTRA_FOLDERS` under `folder`. */
export async function gatherExtras(
  root: string,
  folder: string,
): Promise<void> {
  await copyEvidence(root, path.join(folder, 'evidence'));
  await copyTraceViewer(root, path.join(folder, 'trace-viewer'));
}
