import path from 'node:path';
import { workFolder } from '../../evidence/store.ts';
import { parse, UsageError, type Context } from '../command.ts';
import { secondsSince } from '../findings.ts';
import { chooseSteps, formatResults, runSteps, type Step } from '../steps.ts';
import { testSteps } from '../test-steps.ts';

/** Makes every Playwright process that the steps start quicker to load. */
function shareCodeCache(root: string): void {
  const { env } = process;
  if (env.SUREFOOT_CODE_CACHE !== undefined) return;
  const preload = path.join(import.meta.dirname, '../code-cache.cjs');
  env.SUREFOOT_CODE_CACHE = path.join(workFolder(root), 'code-cache');
  env.NODE_OPTIONS = `${env.NODE_OPTIONS ?? ''} --require=${JSON.stringify(preload)}`;
}

export async function run(context: Context): Promise<number> {
  const { args, signal } = context;
  const start = performance.now();
  const divide = args.includes('--') ? args.indexOf('--') : args.length;
  const { positionals: names } = parse({
    args: args.slice(0, divide),
    allowPositionals: true,
  });
  const forRunner = args.slice(divide + 1);
  if (forRunner.length > 0 && names.length !== 1) {
    throw new UsageError('To pass arguments to a runner, name just one step.');
  }

  const steps = chooseSteps(testSteps({ ...context, args: forRunner }), names);
  const setUp: Step = {
    name: 'browser',
    run: async () => {
      await (await import('../browser.ts')).announceBrowser(signal);
      return 0;
    },
  };
  if (steps.some(({ after }) => after?.includes(setUp.name))) {
    steps.unshift(setUp);
  }

  shareCodeCache(context.root);
  const results = await runSteps(steps, signal, console.log);
  const passed = results.every(({ outcome }) => outcome === 'passed');
  console.log(
    `\n${formatResults(results)}\n\n${passed ? 'Passed' : 'Failed'} in ${secondsSince(start)}.`,
  );
  return passed ? 0 : 1;
}
