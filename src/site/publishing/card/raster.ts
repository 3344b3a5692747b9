/** Fills outlines into a PNG of one ink on one ground. */
import { crc32, deflateSync } from 'node:zlib';

export type Point = [x: number, y: number];
export type Colour = [red: number, green: number, blue: number];

/** Each row is sampled at this many heights, and exactly across. */
const SAMPLES = 4;
const SHADE_PER_SAMPLE = 255 / SAMPLES;

function chunk(type: string, data: Uint8Array): Buffer {
  const whole = Buffer.alloc(data.length + 12);
  whole.writeUInt32BE(data.length);
  whole.write(type, 4);
  whole.set(data, 8);
  whole.writeUInt32BE(crc32(whole.subarray(4, -4)), data.length + 8);
  return whole;
}

/** For each sampled height, where outlines cross it and in which direction. */
function findCrossings(outlines: Point[][]): Map<number, [number, number][]> {
  const crossings = new Map<number, [number, number][]>();
  for (const outline of outlines) {
    outline.forEach(([x0, y0], index) => {
      const [x1, y1] = outline.at(index - 1) ?? [x0, y0];
      const last = Math.max(y0, y1) * SAMPLES;
      for (let at = Math.ceil(Math.min(y0, y1) * SAMPLES); at < last; at++) {
        const x = x0 + ((at / SAMPLES - y0) * (x1 - x0)) / (y1 - y0);
        const row = crossings.get(at) ?? [];
        row.push([x, Math.sign(y1 - y0)]);
        crossings.set(at, row);
      }
    });
  }
  return crossings;
}

/** Rows of shades, each after the byte that PNG reserves for its filter. */
function fill(outlines: Point[][], width: number, height: number): Uint8Array {
  const rows = new Uint8ClampedArray((width + 1) * height);
  for (const [at, crossings] of findCrossings(outlines)) {
    const start = Math.floor(at / SAMPLES) * (width + 1) + 1;
    let winding = 0;
    let from = 0;
    for (const [x, direction] of crossings.sort(([a], [b]) => a - b)) {
      const to = Math.min(Math.max(x, 0), width);
      for (let pixel = Math.floor(from); winding !== 0 && pixel < to; pixel++) {
        const share = Math.min(to, pixel + 1) - Math.max(from, pixel);
        const index = start + pixel;
        rows[index] = (rows[index] ?? 0) + share * SHADE_PER_SAMPLE;
      }
      winding += direction;
      from = to;
    }
  }
  return new Uint8Array(rows.buffer);
}

export function drawPng(
  outlines: Point[][],
  sheet: { width: number; height: number; ground: Colour; ink: Colour },
): Buffer<ArrayBuffer> {
  const { width, height, ground, ink } = sheet;
  const header = Buffer.alloc(13);
  header.writeUInt32BE(width);
  header.writeUInt32BE(height, 4);
  // Eight bits a pixel, as an index into the palette.
  header.set([8, 3], 8);
  const palette = Array.from({ length: 256 }, (_, shade) =>
    ground.map((from, i) => from + (((ink[i] ?? 0) - from) * shade) / 255),
  );
  return Buffer.concat([
    Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
    chunk('IHDR', header),
    chunk('PLTE', Uint8Array.from(palette.flat())),
    chunk('IDAT', deflateSync(fill(outlines, width, height), { level: 1 })),
    chunk('IEND', new Uint8Array()),
  ]);
}
