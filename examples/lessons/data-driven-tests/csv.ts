import { readFileSync } from 'node:fs';

/** Reads plain CSV with a header. Quoted cells need a real parser. */
export function readCsv(file: URL): Record<string, string | undefined>[] {
  const lines = readFileSync(file, 'utf8').trim().split(/\r?\n/);
  const [header = [], ...rows] = lines.map((line) => line.split(','));
  return rows.map((cells, index) => {
    if (cells.length !== header.length || cells.join().includes('"')) {
      throw new Error(
        `${file.pathname}:${index + 2}: write ${header.length} unquoted cells.`,
      );
    }
    return Object.fromEntries(header.map((name, at) => [name, cells[at]]));
  });
}
