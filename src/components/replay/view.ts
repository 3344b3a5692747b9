/** The player's elements, and how a scene is drawn in them and in the code. */
import styles from './player.css?inline';
import type { Script } from './script.ts';

const MARKUP = `
<div class="replay-stage"><img><p>The page is blank.</p></div>
<div class="replay-controls">
  <button type="button" name="previous">Previous</button>
  <button type="button" name="play"></button>
  <button type="button" name="next">Next</button>
  <input type="range" min="1" aria-label="Step">
  <button type="button" name="close">Close</button>
</div>
<div class="replay-step" aria-live="polite" aria-atomic="true"></div>`;

document.head.append(create('style', '', styles));

function create(
  tag: string,
  className: string,
  ...content: (Node | string)[]
): HTMLElement {
  const element = Object.assign(document.createElement(tag), { className });
  element.append(...content);
  return element;
}

export function find<Found extends HTMLElement>(
  parent: Element,
  selector: string,
  type: new () => Found,
): Found {
  const element = parent.querySelector(selector);
  if (element instanceof type) return element;
  throw new Error(`The replay needs ${selector}.`);
}

export function createPanel(script: Script): HTMLElement {
  const panel = create('div', 'replay');
  panel.role = 'group';
  panel.ariaLabel = `Replay of “${script.test}”`;
  panel.innerHTML = MARKUP;
  find(panel, 'input', HTMLInputElement).max = String(script.scenes.length);
  return panel;
}

/** Scrolls only the listing, so that the picture stays where it is. */
export function lightLine(code: HTMLElement, index: number | undefined): void {
  code.querySelectorAll<HTMLElement>('.line').forEach((line, at) => {
    line.ariaCurrent = at === index ? 'step' : null;
    if (at !== index) return;
    const offset =
      line.getBoundingClientRect().top - code.getBoundingClientRect().top;
    code.scrollTop += offset - (code.clientHeight - line.offsetHeight) / 2;
  });
}

function ending({ error }: Script): HTMLElement {
  if (error === undefined)
    return create('p', 'verdict passes', 'The test passed');
  const message = create('samp', 'replay-error', error);
  return Object.assign(message, {
    tabIndex: 0,
    role: 'group',
    ariaLabel: 'The error',
  });
}

export function drawScene(
  panel: HTMLElement,
  script: Script,
  index: number,
  assets: string,
): void {
  const { scenes } = script;
  const scene = scenes[index];
  if (!scene) return;
  const isLast = index === scenes.length - 1;
  const position = `Step ${index + 1} of ${scenes.length}`;

  const image = find(panel, 'img', HTMLImageElement);
  image.hidden = !scene.picture;
  image.alt = `The page as step ${index + 1} ended`;
  if (scene.picture) image.src = assets + scene.picture;
  const coming = scenes[index + 1]?.picture;
  if (coming) new Image().src = assets + coming;

  const slider = find(panel, 'input', HTMLInputElement);
  slider.value = String(index + 1);
  slider.ariaValueText = position;
  find(panel, '[name=previous]', HTMLElement).ariaDisabled = String(
    index === 0,
  );
  find(panel, '[name=next]', HTMLElement).ariaDisabled = String(isLast);

  const { title, subtitle, timing, failed, elsewhere } = scene;
  const detail = elsewhere?.code ?? subtitle;
  const parts = [
    create('p', 'eyebrow', position),
    create(
      'p',
      'replay-title',
      create('strong', failed ? 'verdict fails' : '', title),
      ' ',
      create('span', 'facts', timing),
    ),
    elsewhere && create('p', 'replay-place', `In ${elsewhere.place}:`),
    detail && create('p', '', create('code', '', detail)),
    isLast && ending(script),
  ];
  find(panel, '.replay-step', HTMLElement).replaceChildren(
    ...parts.filter((part) => part instanceof HTMLElement),
  );
}
