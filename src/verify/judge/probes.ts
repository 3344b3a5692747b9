/** Which probes stand for the lines that a snippet shows. */
import type { Probe, Reached } from '../../evidence/record.ts';

export interface IndexedProbe extends Probe {
  index: number;
}

export function indexed(probes: Probe[]): IndexedProbe[] {
  return probes.map((probe, index) => ({ ...probe, index }));
}

export function spans(probe: Probe, line: number): boolean {
  return probe.line <= line && line <= probe.endLine;
}

/** The shortest of the probes that span the line. */
export function innermost<P extends Probe>(
  probes: P[],
  line: number,
): P | undefined {
  return probes
    .filter((probe) => spans(probe, line))
    .toSorted((a, b) => a.endLine - a.line - (b.endLine - b.line))[0];
}

/**
 * Every probe that starts on a shown line, the one that the snippet starts
 * inside of, and the file's own.
 */
export function probesShown(probes: Probe[], lines: number[]): IndexedProbe[] {
  const all = indexed(probes);
  const around = innermost(all, lines[0] ?? 1);
  return all
    .filter(
      (probe) =>
        probe.kind === 'module' ||
        probe === around ||
        lines.includes(probe.line),
    )
    .toSorted((a, b) => a.line - b.line);
}

export function wasReached(
  probe: IndexedProbe,
  file: string,
  ...sources: Reached[]
): boolean {
  return sources.some((reached) => reached[file]?.includes(probe.index));
}
