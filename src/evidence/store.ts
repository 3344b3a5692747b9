/** Where evidence lies on disk. Every write is whole or does not happen. */
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { z } from 'zod';
import { writeWhole } from '../system/files.js';
import { digest } from './inputs.ts';
import { recordSchema, type RunRecord } from './record.ts';

/** Holds everything that the commands make, except `dist/`. */
export function workFolder(root: string): string {
  return path.join(root, '.surefoot');
}

export function evidenceFolder(root: string): string {
  return path.join(workFolder(root), 'evidence');
}

export function bookPath(root: string): string {
  return path.join(evidenceFolder(root), 'book.json');
}

export function assetPath(root: string, asset: string): string {
  return path.join(evidenceFolder(root), 'assets', asset);
}

export function recordPath(root: string, job: string): string {
  return path.join(evidenceFolder(root), 'records', `${digest(job)}.json`);
}

/** The seal is a digest of the content: damage that still parses shows too. */
const sealedSchema = z.object({ seal: z.string(), content: z.unknown() });

export function writeJson(file: string, content: unknown): void {
  const seal = digest(JSON.stringify(content));
  writeWhole(file, JSON.stringify({ seal, content }));
}

/** Gives nothing for a file that is missing, damaged or of another shape. */
export function readJson<T>(file: string, schema: z.ZodType<T>): T | undefined {
  try {
    const text = readFileSync(file, 'utf8');
    const { seal, content } = sealedSchema.parse(JSON.parse(text));
    if (seal !== digest(JSON.stringify(content))) return undefined;
    return schema.parse(content);
  } catch {
    return undefined;
  }
}

/** Stores content under a name made from its digest, and gives the name. */
export function writeAsset(
  root: string,
  content: Uint8Array,
  extension: string,
): string {
  const asset = `${digest(content)}.${extension}`;
  writeWhole(assetPath(root, asset), content);
  return asset;
}

export function isAssetIntact(root: string, asset: string): boolean {
  try {
    return asset.startsWith(`${digest(readFileSync(assetPath(root, asset)))}.`);
  } catch {
    return false;
  }
}

export function readRecord(root: string, job: string): RunRecord | undefined {
  const record = readJson(recordPath(root, job), recordSchema);
  return record?.job === job ? record : undefined;
}

export function writeRecord(root: string, record: RunRecord): void {
  writeJson(recordPath(root, record.job), record);
}
