import path from 'node:path';
import { mergeShards } from '../../verify/index.ts';
import type { Context } from '../command.ts';
import { printVerdict, verifyAloud } from '../verification.ts';
import { parseVerifyOptions } from '../verify-options.ts';

export async function run({ root, args, signal }: Context): Promise<number> {
  const { merge, ...options } = parseVerifyOptions(args);

  if (merge !== undefined) {
    const start = performance.now();
    const folder = path.resolve(root, merge);
    const verdict = await mergeShards({ root, folder });
    printVerdict(verdict, start);
    return verdict.findings.length === 0 ? 0 : 1;
  }

  const { announceBrowser } = await import('../browser.ts');
  const browser = await announceBrowser(signal);
  const verdict = await verifyAloud({ root, browser, signal, ...options });
  return verdict.findings.length === 0 ? 0 : 1;
}
