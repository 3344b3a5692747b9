/** What every command is given, and the ways in which it can refuse. */
import { inspect, parseArgs, type ParseArgsConfig } from 'node:util';

export interface Context {
  /** The top of the course. */
  root: string;
  args: string[];
  /** Aborts when the user asks to stop. */
  signal: AbortSignal;
}

/** Gives the exit code. */
export type Command = (context: Context) => Promise<number>;

/** The arguments are wrong. The command's usage follows the message. */
export class UsageError extends Error {}

export class CommandError extends Error {}

/** By name, so that no command has to load the modules that define them. */
const READY_TO_PRINT = new Set([
  'CommandError',
  'FileInUseError',
  'PublishError',
  'SetupError',
  'VerifyError',
]);

/** A foreseen error is its message. Any other is a bug, and gets its stack. */
export function describeError(error: unknown): string {
  return error instanceof Error && READY_TO_PRINT.has(error.constructor.name)
    ? error.message
    : inspect(error);
}

export function parse<T extends ParseArgsConfig>(
  config: T,
): ReturnType<typeof parseArgs<T>> {
  try {
    return parseArgs(config);
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    // Node's advice about "--" does not hold for arguments that come via npm.
    throw new UsageError(error.message.replace(/ To specify a pos.*/s, ''));
  }
}
