/**
 * Holds the commands in running text to every shell. It reads the text rather
 * than its tree, as backticks also mark code in front matter and in props.
 */
import {
  obstacleIn,
  ONE_SYSTEM,
  SETS_VARIABLE,
  type Obstacle,
} from '../shell.ts';
import type { Fault } from './tree.ts';

const PARAGRAPH = /(?:.*\S.*(?:\r?\n|$))+/g;
const CODE = /(?<!`)(`{1,2})(?!`)([^]+?)(?<!`)\1(?!`)|<code>([^<]+)<\/code>/g;

/** A program with arguments, or an option with a value to add to a command. */
const COMMAND =
  /^(?:(?:np[mx](?:\.cmd)?|node|git|gh|docker|playwright|surefoot|cd|curl) |--?[a-z][\w-]*[ =])/;

const SHELLS = [/\bPowerShell\b/, /(?<!\.)\bcmd\b/, /\bbash\b/i];

/** What the reader fills in: `<id>`, or the `[optional part]` of a synopsis. */
const PLACEHOLDER = /<[a-z][a-z -]*>|(?<= )\[[^\]]+\]/g;

/** All three send output to a file alike. */
const REDIRECTION = / > [\w./-]+$/;

/** Gives nothing for code that is no command. */
export function obstacleInCode(code: string): Obstacle | undefined {
  const text = code.trim().replace(/\s+/g, ' ');
  const starts = [COMMAND, SETS_VARIABLE, ONE_SYSTEM];
  if (!starts.some((start) => start.test(text))) return undefined;
  return obstacleIn(text.replace(REDIRECTION, '').replace(PLACEHOLDER, 'x'));
}

/** A paragraph or table that names all three shells says what to type in each. */
export function inlineCommandFaults(text: string): Fault[] {
  return [...text.matchAll(PARAGRAPH)].flatMap(({ 0: paragraph, index }) => {
    if (SHELLS.every((shell) => shell.test(paragraph))) return [];
    return [...paragraph.matchAll(CODE)].flatMap((found) => {
      // These two escapes belong to a table's cell, or to a quoted string.
      const code = (found[2] ?? found[3] ?? '').replace(/\\(["|])/g, '$1');
      const obstacle = obstacleInCode(code);
      if (!obstacle) return [];
      return {
        line: text.slice(0, index + found.index).split('\n').length,
        cause: obstacle.cause,
        remedy: `${obstacle.remedy} Or say, in the same paragraph, what to type in PowerShell, cmd and bash.`,
      };
    });
  });
}
