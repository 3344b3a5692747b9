/** Reads the command in a shell snippet, and what is declared about it. */
import type { Snippet, Source } from '../snippets/index.ts';
import type { Finding } from './finding.ts';
import { obstacleIn, WORD } from './shell.ts';

export interface Command {
  text: string;
  line: number;
  /** What npm is really given. See `opensWindow`. */
  npmArguments: string[];
  /** It waits for a person, so its tests are listed instead of run. */
  opensWindow: boolean;
  exitCode: number;
  prints: string[];
}

const WINDOW_FLAGS = new Set(['--ui', '--debug', '--headed']);
const SCRIPTS = /^npm run (examples|lab|grade)( --( |$)|$)/;

/** The `# exit: 1` and `# prints: text` comments just above the region. */
function declarations(source: Source, firstLine: number): [string, string][] {
  const above = source.text.split('\n').slice(0, firstLine - 1);
  const gap = above.findLastIndex(
    (line) => !/^\s*#(?!\s*#endregion)/.test(line),
  );
  return above.slice(gap + 1).flatMap((line): [string, string][] => {
    const [, key, value] = /^\s*#\s*(exit|prints):\s*(.*\S)/.exec(line) ?? [];
    return key && value ? [[key, value]] : [];
  });
}

export function readCommand(
  source: Source,
  snippet: Snippet,
): Command | Finding {
  const commands = snippet.code
    .split('\n')
    .map((text, index) => ({
      text: text.trim(),
      line: snippet.lines[index] ?? 1,
    }))
    .filter(({ text }) => text !== '' && !text.startsWith('#'));
  const { text, line } = commands[0] ?? { text: '', line: 1 };
  const refuse = (cause: string, remedy: string): Finding => ({
    file: snippet.file,
    line,
    cause,
    remedy,
  });

  if (commands.length !== 1) {
    return refuse(
      `The snippet holds ${commands.length} lines of commands.`,
      'Give each command one line and a region of its own.',
    );
  }
  const obstacle = obstacleIn(text);
  if (obstacle) return refuse(obstacle.cause, obstacle.remedy);
  if (!SCRIPTS.test(text)) {
    return refuse(
      `The command is not one that verification can run: ${text}`,
      'Write it as `npm run examples -- <arguments>` (or lab, or grade).',
    );
  }

  const declared = declarations(source, line);
  const exit = declared.find(([key]) => key === 'exit')?.[1] ?? '0';
  const prints = declared.flatMap(([key, value]) =>
    key === 'prints' ? [value] : [],
  );
  if (!/^\d+$/.test(exit) || (exit !== '0' && prints.length === 0)) {
    return refuse(
      'A command that is meant to fail must say how.',
      'Above its region, write `# exit: <number>` and `# prints: <text>`.',
    );
  }

  const words = (text.match(WORD) ?? []).map((word) =>
    word.replaceAll('"', ''),
  );
  const kept = words.slice(1).filter((word) => !WINDOW_FLAGS.has(word));
  const opensWindow = kept.length < words.length - 1;
  const npmArguments = opensWindow ? [...kept, '--list'] : kept;
  return { text, line, npmArguments, opensWindow, exitCode: +exit, prints };
}
