import type { Line } from './layout.ts';

/** Evens out what editors vary: blank edges, tabs, indentation, trailing spaces. */
export function tidy(
  all: Line[],
  keepTabs: boolean,
): { code: string; lines: number[] } {
  const isFilled = (line: Line): boolean => line.text.trim() !== '';
  const shown = all.slice(
    all.findIndex(isFilled),
    all.findLastIndex(isFilled) + 1,
  );

  const texts = shown.map(({ text, endsInLiteral }) => {
    const trimmed = endsInLiteral
      ? text
      : trimEnd(text, keepTabs ? ' ' : ' \t');
    if (keepTabs) return trimmed;
    return trimmed.replace(/^[ \t]+/, (space) => space.replaceAll('\t', '  '));
  });
  const common = texts
    .map((text) => text.search(/[^ ]/))
    .reduce((least, n) => (n < 0 ? least : Math.min(least, n)), Infinity);

  return {
    code: texts.map((text) => text.slice(common)).join('\n'),
    lines: shown.map(({ number }) => number),
  };
}

function trimEnd(text: string, spaces: string): string {
  let end = text.length;
  while (end > 0 && spaces.includes(text.charAt(end - 1))) end--;
  return text.slice(0, end);
}
