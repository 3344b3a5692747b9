import { existsSync } from 'node:fs';
import path from 'node:path';
import { startNode } from '../../system/process.ts';
import { requireBrowser } from '../browser.ts';
import { CommandError, type Context } from '../command.ts';
import { withForwardSlashes } from '../path-filters.ts';
import { tool } from '../tools.ts';

export async function run({ root, args, signal }: Context): Promise<number> {
  const cwd = path.join(root, 'examples');
  if (!existsSync(cwd)) {
    throw new CommandError(
      `There is no examples/ in ${root}.\nRun this from the top of the course.`,
    );
  }
  await requireBrowser(signal);
  const filters = withForwardSlashes(args, cwd);
  return startNode([tool(root, 'playwright'), 'test', ...filters], {
    cwd,
    stdio: 'inherit',
    signal,
  }).ended;
}
