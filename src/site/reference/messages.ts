/** Finds error messages in what a run left, and tells when two are the same. */
import { NUMBERED } from './signature.ts';

/** The runner's own messages do not begin with "Error:". */
const START =
  /^( *)(\w*Error: |.*\btimeout of \d+ms exceeded|Timed out waiting \d|Test not found in the worker|\w.* has unknown parameter ")/i;
/** A code frame, a stack frame, an attachment, or the reporter's own lines. */
const END =
  /^\s*(>? *\d+ \||at \S|attachment #|Error Context:|\d+\) |Retry #|\d+ (passed|failed|flaky))/;

/** The errors that a reporter printed, without their indent and code frames. */
export function errorsInOutput(output: string): string[] {
  const errors: string[][] = [];
  let open: { indent: string; lines: string[] } | undefined;
  for (const line of output.split('\n')) {
    const indent = START.exec(line)?.[1];
    // An assertion's message may have an "Error:" line in its middle.
    const isApart = !open || (indent === open.indent && !open.lines.at(-1));
    if (indent !== undefined && isApart) {
      open = { indent, lines: [] };
      errors.push(open.lines);
    } else if (END.test(line)) open = undefined;
    if (open && line.trim() && !line.startsWith(open.indent)) open = undefined;
    open?.lines.push(line.slice(open.indent.length));
  }
  return errors.map((lines) => lines.join('\n').trim());
}

/** A call log counts only for its first step: the rest depends on timing. */
function withoutNumbers(message: string): string {
  return message.replace(/(Call log:\n.*)[^]*/, '$1').replace(NUMBERED, '#');
}

/** Keeps the first of the messages that differ only in their numbers. */
export function fold(messages: string[]): string[] {
  const groups = Map.groupBy(messages, withoutNumbers);
  return [...groups.values()].flatMap((group) => group.slice(0, 1));
}
