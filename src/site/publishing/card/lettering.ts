/** Text as outlines in the site's own face, so that no system font is needed. */
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { create, type Font, type PathCommand } from 'fontkitten';
import type { Point } from './raster.ts';

const FACE =
  'node_modules/@fontsource-variable/source-serif-4/files/source-serif-4-latin-wght-normal.woff2';
const CURVE_STEPS = [0.25, 0.5, 0.75, 1];

let loaded: Font | undefined;
const face = (): Font =>
  (loaded ??= create(readFileSync(path.resolve(FACE))) as Font);

export function canLetter(text: string): boolean {
  return face()
    .glyphsForString(text)
    .every(({ id }) => id !== 0);
}

export function widthOf(text: string, size: number): number {
  const units = face()
    .glyphsForString(text)
    .reduce((sum, glyph) => sum + glyph.advanceWidth, 0);
  return (units * size) / face().unitsPerEm;
}

/** A point of a Bézier curve of any degree. */
function along(points: Point[], share: number): Point {
  const [first = [0, 0], ...rest] = points;
  if (rest.length === 0) return first;
  const between = rest.map(([x, y], index): Point => {
    const [fromX, fromY] = points[index] ?? first;
    return [fromX + (x - fromX) * share, fromY + (y - fromY) * share];
  });
  return along(between, share);
}

function flatten(commands: PathCommand[]): Point[][] {
  const outlines: Point[][] = [];
  for (const { command, args } of commands) {
    if (command === 'moveTo') outlines.push([]);
    const outline = outlines.at(-1) ?? [];
    const points = args.flatMap((x, index): Point[] =>
      index % 2 === 0 ? [[x, args[index + 1] ?? 0]] : [],
    );
    const curve = [...outline.slice(-1), ...points];
    outline.push(
      ...(points.length > 1
        ? CURVE_STEPS.map((share) => along(curve, share))
        : points),
    );
  }
  return outlines;
}

const flattened = new Map<number, Point[][]>();

export function letter(
  text: string,
  size: number,
  [left, baseline]: Point,
): Point[][] {
  const scale = size / face().unitsPerEm;
  let pen = 0;
  return face()
    .glyphsForString(text)
    .flatMap((glyph) => {
      const outlines = flattened.get(glyph.id) ?? flatten(glyph.path.commands);
      flattened.set(glyph.id, outlines);
      const start = left + pen * scale;
      pen += glyph.advanceWidth;
      return outlines.map((outline) =>
        outline.map(([x, y]): Point => [
          start + x * scale,
          baseline - y * scale,
        ]),
      );
    });
}
