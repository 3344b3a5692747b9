import { SnippetError } from './error.ts';
import type { Layout, Line } from './layout.ts';
import { markersOf } from './markers.ts';
import type { Marker } from './markers.ts';

/** `line` and `endLine` are those of the two markers. */
export interface Region {
  name: string;
  line: number;
  endLine: number;
}

export interface Problem {
  /** The region that it makes uncuttable, if any. */
  region: string | undefined;
  error: SnippetError;
}

export interface Outline {
  /** Every line but those of the markers. */
  lines: Line[];
  /** The sound regions, in the order in which they open. */
  regions: Region[];
  problems: Problem[];
}

const NAME = /^[\p{L}\p{M}\p{N}_.-]+$/u;

export function outline(file: string, layout: Layout): Outline {
  const markers = markersOf(layout);
  const dropped = new Set<number>();
  for (const { line, endLine } of markers.filter(({ alone }) => alone)) {
    for (let n = line; n <= endLine; n++) dropped.add(n);
  }

  const problems: Problem[] = [];
  const report = (
    region: string | undefined,
    line: number,
    [reason, remedy]: Fault,
  ): void => {
    problems.push({
      region,
      error: new SnippetError(file, line, reason, remedy),
    });
  };

  const { ends, strays } = pair(markers);
  for (const stray of strays) report(undefined, stray.line, strayFault(stray));

  const regions: Region[] = [];
  const firstLines = new Map<string, number>();
  for (const start of markers.filter(({ opens }) => opens)) {
    const { name, line } = start;
    const fault = nameFault(name, firstLines.get(name));
    if (fault) report(name, line, fault);
    if (!firstLines.has(name)) firstLines.set(name, line);

    const end = ends.get(start);
    for (const marker of [start, end]) {
      if (marker?.alone === false) report(name, marker.line, CROWDED);
    }
    if (!end) {
      report(name, line, [
        `Region "${name}" is never closed.`,
        'Add a "#endregion" comment after its last line. Regions may nest, but not overlap.',
      ]);
      continue;
    }
    const holdsCode = layout.lines
      .slice(line - 1, end.line)
      .some(({ code, number }) => code !== '' && !dropped.has(number));
    if (!holdsCode) {
      report(name, line, [
        `Region "${name}" is empty: it holds no code.`,
        'Put the code to be shown between its markers, or remove them.',
      ]);
    }
    regions.push({ name, line, endLine: end.line });
  }

  const unsound = new Set(problems.map(({ region }) => region));
  return {
    lines: layout.lines.filter(({ number }) => !dropped.has(number)),
    regions: regions.filter(({ name }) => !unsound.has(name)),
    problems: problems.sort((a, b) => a.error.line - b.error.line),
  };
}

/** Gives each opening marker its end, and lists the ends that close nothing. */
function pair(markers: Marker[]): {
  ends: Map<Marker, Marker>;
  strays: Marker[];
} {
  const ends = new Map<Marker, Marker>();
  const strays: Marker[] = [];
  const open: Marker[] = [];
  const lacksAnEnd =
    markers.filter(({ opens }) => opens).length * 2 > markers.length;

  for (const marker of markers) {
    if (marker.opens) {
      open.push(marker);
      continue;
    }
    let index = open.length - 1;
    if (marker.name) {
      index = open.findLastIndex(({ name }) => name === marker.name);
    } else if (lacksAnEnd) {
      // Indentation is the only clue to which region has lost its end.
      const level = open.findLastIndex(
        ({ indent }) => indent === marker.indent,
      );
      if (level >= 0) index = level;
    }
    const [start] = index < 0 ? [] : open.splice(index);
    if (start) ends.set(start, marker);
    else strays.push(marker);
  }
  return { ends, strays };
}

type Fault = [reason: string, remedy: string];

const CROWDED: Fault = [
  'A region marker shares its line with code.',
  'Move the marker to a line of its own.',
];

function strayFault({ name }: Marker): Fault {
  return [
    name
      ? `This #endregion names "${name}", but no such region is open.`
      : 'This #endregion closes no region.',
    'Remove it, or add the "#region name" comment that it belongs to.',
  ];
}

function nameFault(
  name: string,
  earlier: number | undefined,
): Fault | undefined {
  if (!NAME.test(name)) {
    return [
      name
        ? `"${name}" is not a valid region name.`
        : 'This #region has no name.',
      'Name it with letters, digits, dots, hyphens and underscores, such as "#region sign-in".',
    ];
  }
  if (earlier === undefined) return undefined;
  return [
    `Region "${name}" is duplicated: it opens on line ${earlier} too.`,
    'Give each region a name of its own.',
  ];
}
