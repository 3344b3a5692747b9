/** Markdown's own constructs, safe for whatever text they are given. */

/** Joins the blocks that are present. */
export function blocks(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join('\n\n');
}

function longestBackticks(text: string): number {
  return (text.match(/`+/g) ?? []).reduce(
    (most, run) => Math.max(most, run.length),
    0,
  );
}

export function fenced(text: string, language = 'text'): string {
  const fence = '`'.repeat(Math.max(3, longestBackticks(text) + 1));
  return `${fence}${language}\n${text}\n${fence}`;
}

export function code(text: string): string {
  const ticks = '`'.repeat(longestBackticks(text) + 1);
  const pad = ticks.length > 1 ? ' ' : '';
  return ticks + pad + text + pad + ticks;
}

/** Plain text in which backticks mark code, and nothing else is markup. */
export function plain(text: string): string {
  return text
    .replaceAll(/\s+/g, ' ')
    .trim()
    .replaceAll(/`[^`]+`|[\\*_<[\]]/g, (found) =>
      found.length > 1 ? found : `\\${found}`,
    );
}

export function quoted(text: string): string {
  return text.replaceAll(/^/gm, '> ').replaceAll(/^> $/gm, '>');
}

export function numbered(items: string[]): string {
  return items.map((item, index) => `${index + 1}. ${item}`).join('\n');
}

export function table(head: string[], rows: string[][]): string {
  const line = (cells: string[]): string =>
    `| ${cells.map((cell) => plain(cell).replaceAll('|', '\\|')).join(' | ')} |`;
  return [head, head.map(() => '---'), ...rows].map(line).join('\n');
}
