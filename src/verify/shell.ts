/** Tells whether a command means the same in PowerShell, cmd and bash. */
import type { Finding } from './finding.ts';

export type Obstacle = Pick<Finding, 'cause' | 'remedy'>;

/** A word, with any quoted parts that it has. */
export const WORD = /(?:[^\s"]|"[^"]*")+/g;

const QUOTED = /"[^"]*"/g;
const USE_QUOTES = 'Put that argument in double quotes.';

/** How a command starts when it sets a variable, in any of the three. */
export const SETS_VARIABLE =
  /^(?:(?:export |set )"?\w+=|\$env:\w+ ?=|[A-Z_][A-Z\d_]*=\S* +\S)/;

/** How a command starts when one of the three lacks its program. */
export const ONE_SYSTEM =
  /^(?:rm|cp|mv|cat|ls|grep|sed|touch|which|chmod|sudo|source|unset|env|open|mkdir -p|del|copy|dir) /;

interface Rule extends Obstacle {
  pattern: RegExp;
  /** What it is tried on. In `bare`, each quoted part is a lone `"`. */
  on: 'whole' | 'bare' | 'quoted';
}

/** The first that matches is reported, so the general ones come last. */
const RULES: Rule[] = [
  {
    on: 'whole',
    pattern: SETS_VARIABLE,
    cause: 'each shell sets a variable in its own way',
    remedy: 'Use an option or a config instead.',
  },
  {
    on: 'whole',
    pattern: ONE_SYSTEM,
    cause: 'not every shell has that program',
    remedy: 'Say in words what to do.',
  },
  {
    on: 'whole',
    pattern: /\\/,
    cause: 'bash takes a backslash for an escape, and the others do not',
    remedy: 'Keep to one line, and write paths with forward slashes.',
  },
  {
    on: 'whole',
    // A $ just before the closing quote is left alone, and anchors a pattern.
    pattern: /\$(?!")|[%!`“”„]/,
    cause: 'a shell acts on $, %, !, ` or a curly quote, even inside quotes',
    remedy: 'Leave it out. In a pattern, a dot matches it.',
  },
  {
    on: 'whole',
    pattern: /^[^"]*(?:"[^"]*"[^"]*)*"[^"]*$/,
    cause: 'a double quote is not closed',
    remedy: 'Close it.',
  },
  {
    on: 'bare',
    pattern: /'/,
    cause: 'cmd does not take single quotes for quotes',
    remedy: 'Use double quotes.',
  },
  {
    on: 'bare',
    pattern: /[&|;]/,
    cause: 'the shells join commands in different ways',
    remedy: 'Show one command at a time.',
  },
  {
    on: 'bare',
    pattern: /(?:^|\s)@|,/,
    cause: 'PowerShell acts on a comma, and on a word that starts with @',
    remedy: USE_QUOTES,
  },
  {
    on: 'bare',
    pattern: /(?:^|\s)-\w[^\s".:]*[.:]/,
    cause: 'PowerShell splits a one-dash option at a dot or a colon',
    remedy: 'Put a space between the option and its value.',
  },
  {
    on: 'bare',
    pattern: /(?:^|\s)"\S/,
    cause: 'PowerShell ends an argument at its closing quote',
    remedy: 'Put the whole argument inside the quotes.',
  },
  {
    on: 'quoted',
    pattern: /^""$/,
    cause: 'Windows PowerShell drops an empty argument',
    remedy: 'Leave it out.',
  },
  {
    on: 'quoted',
    pattern: /^"(?=\S*$).*[&|<>^]/,
    cause:
      'PowerShell drops the quotes from an argument with no space, and npm.cmd then acts on its &, |, <, > or ^',
    remedy: 'Choose a pattern that does without that character.',
  },
  {
    on: 'bare',
    pattern: /[^\p{L}\p{N}\s"_@+=:./-]/u,
    cause: 'it has punctuation outside quotes, which a shell may act on',
    remedy: USE_QUOTES,
  },
];

export function obstacleIn(command: string): Obstacle | undefined {
  const views = {
    whole: [command],
    bare: [command.replace(QUOTED, '"')],
    quoted: command.match(QUOTED) ?? [],
  };
  const rule = RULES.find(({ on, pattern }) =>
    views[on].some((text) => pattern.test(text)),
  );
  return (
    rule && {
      cause: `The command cannot be run the same way on every system, as ${rule.cause}: ${command}`,
      remedy: rule.remedy,
    }
  );
}
