/** The badge as a picture: a cell for each answer, with a shape and a colour. */
import { LEANINGS } from '../model.ts';
import { lookOf, type Result } from '../result.ts';

const COLUMNS = 4;
const MARGIN = 48;
const GAP = 12;
const CELL = { width: 207, height: 132 };
const HEADING = 176;
const WIDTH = 2 * MARGIN + COLUMNS * (CELL.width + GAP) - GAP;

/** Drawn rather than typed, as not every machine's fonts have these shapes. */
const SHAPES = {
  [LEANINGS.realist.shape]: 'M0 16a16 16 0 1 0 32 0a16 16 0 1 0-32 0',
  [LEANINGS.director.shape]: 'M1 1h30v30h-30z',
  [LEANINGS.pragmatist.shape]: 'M16 0l17 31h-34z',
  [LEANINGS.sceptic.shape]: 'M16-2l18 18-18 18-18-18z',
};
const DASH = 'M0 13h32v6h-32z';

export function drawBadge(
  canvas: HTMLCanvasElement,
  site: string,
  { cells, title }: Result,
): void {
  const rows = Math.ceil(cells.length / COLUMNS);
  canvas.width = WIDTH;
  canvas.height = HEADING + rows * (CELL.height + GAP) - GAP + MARGIN;
  const pen = canvas.getContext('2d');
  if (!pen) return;

  pen.fillStyle = '#faf8f3';
  pen.fillRect(0, 0, canvas.width, canvas.height);
  pen.fillStyle = '#23211d';
  pen.font = '500 26px Inter, sans-serif';
  pen.fillText(`${site} testing style`, MARGIN, 70, WIDTH - 2 * MARGIN);
  pen.font = '600 64px "Source Serif", serif';
  pen.fillText(title, MARGIN, 140, WIDTH - 2 * MARGIN);

  cells.forEach(({ question, answer }, index) => {
    const { name, shape, colour } = lookOf(answer);
    pen.resetTransform();
    pen.translate(
      MARGIN + (index % COLUMNS) * (CELL.width + GAP),
      HEADING + Math.floor(index / COLUMNS) * (CELL.height + GAP),
    );
    pen.fillStyle = colour;
    pen.fillRect(0, 0, CELL.width, CELL.height);
    pen.translate(18, 16);
    pen.fillStyle = '#fff';
    pen.fill(new Path2D(SHAPES[shape] ?? DASH));
    pen.font = '600 27px Inter, sans-serif';
    pen.fillText(question.topic, 0, 70, CELL.width - 36);
    pen.font = '400 24px Inter, sans-serif';
    pen.fillText(name, 0, 100, CELL.width - 36);
  });
}
