/** One captured page in its frame, and the outlines that lie over it. */
import font from '@fontsource-variable/inter/files/inter-latin-wght-normal.woff2?url';
import { createFinder, type Finder } from '../engine/finder.ts';
import type { CreateEngine } from '../engine/types.ts';
import { make } from './elements.ts';

const SCALE = 0.8;
// The sandbox forbids new windows, so a link that aims at one goes nowhere.
const HEAD = `<base target="_blank"><style>@font-face{font-family:Inter;font-weight:100 900;src:url("${font}")}</style></head>`;

export interface Sheet {
  element: HTMLElement;
  finder: Finder;
  /** Outlines each match, and gives the number that have no box to outline. */
  outline(matches: Element[]): number;
}

async function download(address: string): Promise<string> {
  const response = await fetch(address);
  if (response.ok) return response.text();
  throw new Error(`${address} answered ${response.status}`);
}

export async function openSheet(
  stage: HTMLElement,
  title: string,
  address: string,
  createEngine: CreateEngine,
): Promise<Sheet> {
  const frame = make('iframe');
  frame.title = title;
  frame.sandbox.add('allow-same-origin');
  // The page stays as captured, and the Tab key passes it by in one step.
  frame.inert = true;
  frame.srcdoc = (await download(address)).replace('</head>', HEAD);
  frame.style.width = `${100 / SCALE}%`;
  frame.style.scale = String(SCALE);
  // Outlines stay outside the frame, where no locator can find them.
  const outlines = make('div', 'pg-outlines');
  outlines.ariaHidden = 'true';
  const element = make('div', 'pg-sheet', frame, outlines);

  await new Promise((loaded) => {
    frame.onload = loaded;
    stage.append(element);
  });
  const view = frame.contentWindow;
  if (!view) throw new Error('The frame was closed.');
  const { documentElement: root, fonts } = view.document;
  const everything = [...view.document.querySelectorAll('*')];
  let shown: Element[] = [];

  function boxOver(match: Element, index: number): HTMLElement {
    const { left, top, width, height } = match.getBoundingClientRect();
    const box = make('div', '', make('span', '', String(index + 1)));
    box.dataset.element = String(everything.indexOf(match));
    box.hidden = width === 0 || height === 0;
    box.style.left = `${left * SCALE}px`;
    box.style.top = `${top * SCALE}px`;
    box.style.width = `${width * SCALE}px`;
    box.style.height = `${height * SCALE}px`;
    return box;
  }

  function draw(): HTMLElement[] {
    const boxes = shown.map(boxOver);
    outlines.replaceChildren(...boxes);
    return boxes.filter((box) => !box.hidden);
  }

  /** The stage scrolls, so the frame is as tall as its page. */
  function fit(): void {
    frame.style.height = `${stage.clientHeight / SCALE}px`;
    const height = root.scrollHeight;
    frame.style.height = `${height}px`;
    element.style.height = `${height * SCALE}px`;
    draw();
  }

  // The first layout is what asks for the font.
  fit();
  await fonts.ready;
  fit();
  new ResizeObserver(fit).observe(stage, { box: 'border-box' });

  return {
    element,
    finder: createFinder(createEngine, view),
    outline(matches) {
      shown = matches;
      const boxes = draw();
      const top = boxes[0]?.offsetTop ?? stage.scrollTop;
      const depth = top - stage.scrollTop;
      if (depth < 0 || depth > stage.clientHeight - 48) {
        stage.scrollTop = top - stage.clientHeight / 2;
      }
      return matches.length - boxes.length;
    },
  };
}
