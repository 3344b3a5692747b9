import path from 'node:path';
import { replayRun } from '../../verify/lab.ts';
import { requireBrowser } from '../browser.ts';
import { parse, UsageError, type Context } from '../command.ts';

export async function run({ root, args, signal }: Context): Promise<number> {
  const { values, positionals } = parse({
    args,
    allowPositionals: true,
    options: {
      variant: { type: 'string' },
      case: { type: 'string' },
      seed: { type: 'string' },
      headed: { type: 'boolean' },
      ui: { type: 'boolean' },
      debug: { type: 'boolean' },
      trace: { type: 'string' },
    },
  });
  const { variant, case: caseName, seed, ...forPlaywright } = values;
  const [file] = positionals;
  if (file === undefined || positionals.length > 1) {
    throw new UsageError(
      'Name one experiment file. Put quotes around a name that holds spaces.',
    );
  }
  if (variant === undefined || caseName === undefined || seed === undefined) {
    throw new UsageError('Name the run with --variant, --case and --seed.');
  }
  if (!/^\d+$/.test(seed)) {
    throw new UsageError(`--seed takes a whole number, not "${seed}".`);
  }

  await requireBrowser(signal);
  return replayRun({
    root,
    signal,
    // As Windows completes it.
    file: path.posix.normalize(file.replaceAll('\\', '/')),
    variant,
    case: caseName,
    seed: Number(seed),
    playwrightArgs: Object.entries(forPlaywright).map(([name, value]) =>
      typeof value === 'string' ? `--${name}=${value}` : `--${name}`,
    ),
  });
}
