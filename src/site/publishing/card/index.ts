/** The picture that stands for a page where its link is shared. */
import { canLetter, letter, widthOf } from './lettering.ts';
import { drawPng, type Point } from './raster.ts';
import { CARD } from './size.ts';

const MARGIN = 84;
const MEASURE = CARD.width - 2 * MARGIN;
const HEADING_HEIGHT = 270;
const LEADING = 1.1;

function wrap(text: string, size: number): string[] {
  const lines: string[] = [];
  for (const word of text.trim().split(/\s+/)) {
    const longer = `${lines.at(-1) ?? ''} ${word}`;
    if (lines.length > 0 && widthOf(longer, size) <= MEASURE) {
      lines[lines.length - 1] = longer;
    } else lines.push(word);
  }
  return lines;
}

/** Sets text as large as will fit a box, or not at all if the face lacks it. */
function setText(
  text: string,
  box: { top: number; height: number; size: number },
): Point[][] {
  if (!canLetter(text.replaceAll(/\s/g, ''))) return [];
  const { top, height, size } = box;
  const lines = wrap(text, size);
  const used = lines.length * size * LEADING;
  if (used > height || lines.some((line) => widthOf(line, size) > MEASURE)) {
    return setText(text, { ...box, size: size * 0.9 });
  }
  const first = top + (height - used) / 2 + size * 0.85;
  return lines.flatMap((line, index) =>
    letter(line, size, [MARGIN, first + index * size * LEADING]),
  );
}

export function drawCard(
  words: Record<'site' | 'heading' | 'footing', string>,
): Buffer<ArrayBuffer> {
  const rule: Point[] = [
    [MARGIN, 490],
    [MARGIN + MEASURE, 490],
    [MARGIN + MEASURE, 492],
    [MARGIN, 492],
  ];
  return drawPng(
    [
      ...setText(words.site, { top: 70, height: 60, size: 52 }),
      ...setText(words.heading, {
        top: 175,
        height: HEADING_HEIGHT,
        size: 112,
      }),
      rule,
      ...setText(words.footing, { top: 518, height: 44, size: 36 }),
    ],
    { ...CARD, ground: [0x1d, 0x55, 0x91], ink: [0xfa, 0xf8, 0xf3] },
  );
}
