import { readFileSync } from 'node:fs';
import { assetPath, isAssetIntact } from '../evidence/store.ts';
import { LessonError } from './lesson-error.ts';

/** Reads the size from a PNG's first chunk, which is always its header. */
export function pictureSize(
  root: string,
  asset: string,
): { width: number; height: number } {
  if (!isAssetIntact(root, asset)) {
    throw new LessonError(
      `The picture ${asset} is missing or damaged. Run "npm run verify".`,
    );
  }
  const png = readFileSync(assetPath(root, asset));
  if (png.length < 24 || png.toString('latin1', 12, 16) !== 'IHDR') {
    throw new LessonError(
      `The attachment ${asset} is not a PNG. Attach a screenshot of that type.`,
    );
  }
  return { width: png.readUInt32BE(16), height: png.readUInt32BE(20) };
}
