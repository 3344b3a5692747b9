import { parse, UsageError, type Context } from '../command.ts';
import { secondsSince } from '../findings.ts';
import { chooseSteps, formatResults, runSteps, type Step } from '../steps.ts';
import { testSteps } from '../test-steps.ts';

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

  const results = await runSteps(steps, signal, console.log);
  const passed = results.every(({ outcome }) => outcome === 'passed');
  console.log(
    `\n${formatResults(results)}\n\n${passed ? 'Passed' : 'Failed'} in ${secondsSince(start)}.`,
  );
  return passed ? 0 : 1;
}
