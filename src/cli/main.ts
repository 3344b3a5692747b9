/** Picks the command, and turns whatever ends it into an exit code. */
import { constants } from 'node:os';
import { describeError, UsageError, type Command } from './command.ts';
import { COMMANDS, overview, usage } from './usage.ts';

const [name = '--help', ...args] = process.argv.slice(2);
const stop = new AbortController();
let stoppedBy: NodeJS.Signals | undefined;

// Under npm one Ctrl-C arrives twice, so a second signal must not cut the
// clean-up short.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
  process.on(signal, () => {
    stoppedBy ??= signal;
    stop.abort();
  });
}

// A closed terminal or pipe must not crash the clean-up either.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', () => {
    stoppedBy ??= 'SIGHUP';
    stop.abort();
  });
}

const asksForHelp = (arg?: string) => arg === '--help' || arg === '-h';

async function dispatch(): Promise<number> {
  if (asksForHelp(name)) {
    console.log(overview());
    return 0;
  }
  const entry = COMMANDS.get(name);
  if (!entry) {
    console.error(`There is no command "${name}".\n\n${overview()}`);
    return 2;
  }
  const ownArgs = args.includes('--')
    ? args.slice(0, args.indexOf('--'))
    : args;
  if (ownArgs.some(asksForHelp)) {
    console.log(usage(entry));
    return 0;
  }
  try {
    const command: Command = (await entry.load()).run;
    return await command({ root: process.cwd(), args, signal: stop.signal });
  } catch (error) {
    if (stop.signal.aborted) return 1;
    if (error instanceof UsageError) {
      console.error(`${error.message}\n\n${usage(entry)}`);
      return 2;
    }
    console.error(describeError(error));
    return 1;
  }
}

const code = await dispatch();
process.exitCode = stoppedBy ? 128 + constants.signals[stoppedBy] : code;
// Ends whatever a failed command left running.
stop.abort();
