/** A bar on a terminal; elsewhere, a line for each tenth of the work. */
export interface Progress {
  done: number;
  total: number;
  label: string;
}

interface Output {
  isTTY?: boolean;
  columns?: number;
  write: (text: string) => unknown;
}

const BAR_WIDTH = 24;
const CLEAR_LINE = '\r\x1b[2K';

export function createProgress(output: Output = process.stdout) {
  let shown = '';

  function update({ done, total, label }: Progress): void {
    if (total === 0) return;
    const share = Math.min(done / total, 1);
    const count = `${done}/${total} ${label.replace(/\s+/g, ' ')}`;
    const stage = `${Math.floor(share * 10)} of ${total}`;
    if (output.isTTY) {
      const bar = '█'.repeat(Math.floor(share * BAR_WIDTH));
      const line = `${bar.padEnd(BAR_WIDTH, '░')} ${count}`;
      // A line that wraps cannot be overwritten.
      const room = Math.max((output.columns ?? 80) - 1, BAR_WIDTH);
      output.write(CLEAR_LINE + line.slice(0, room));
    } else if (stage !== shown) {
      shown = stage;
      output.write(`Verifying ${count}\n`);
    }
  }

  function clear(): void {
    if (output.isTTY) output.write(CLEAR_LINE);
  }

  return { update, clear };
}
