/** Opens a replay under its snippet's code, and steps through it. */
import type { Script } from './script.ts';
import { createPanel, drawScene, find, lightLine } from './view.ts';

/** Time to read a step. A wait is then sat through, up to a point. */
const READING_MS = 1300;
const LONGEST_WAIT_MS = 2000;

/** For each button that has been pressed, what closes its player. */
const closers = new WeakMap<HTMLElement, () => void>();

function open(
  opener: HTMLElement,
  figure: HTMLElement,
  script: Script,
): () => void {
  const code = find(figure, 'pre', HTMLElement);
  const panel = createPanel(script);
  const playButton = find(panel, '[name=play]', HTMLElement);
  const slider = find(panel, 'input', HTMLInputElement);
  const last = script.scenes.length - 1;
  let index = 0;
  let timer: number | undefined;

  function show(wanted: number, playing = false): void {
    index = Math.max(0, Math.min(last, wanted));
    clearTimeout(timer);
    const next = playing ? script.scenes[index + 1] : undefined;
    timer =
      next &&
      window.setTimeout(
        () => {
          show(index + 1, true);
        },
        READING_MS + Math.min(next.durationMs, LONGEST_WAIT_MS),
      );
    playButton.textContent = next ? 'Pause' : 'Play';
    // A screen reader cannot keep up with steps that play by themselves.
    find(panel, '.replay-step', HTMLElement).ariaLive = next ? 'off' : 'polite';
    drawScene(panel, script, index, opener.dataset.assets ?? '');
    lightLine(code, script.scenes[index]?.line);
  }

  function close(): void {
    clearTimeout(timer);
    lightLine(code, undefined);
    panel.remove();
    closers.delete(opener);
    opener.ariaExpanded = 'false';
    opener.focus();
  }

  panel.addEventListener('click', ({ target }) => {
    const name = target instanceof HTMLButtonElement && target.name;
    if (name === 'previous') show(index - 1);
    if (name === 'next') show(index + 1);
    if (name === 'play') show(index === last ? 0 : index, timer === undefined);
    if (name === 'close') close();
  });
  panel.addEventListener('keydown', (event) => {
    if (event.key === 'Escape') close();
    const modified = event.altKey || event.ctrlKey || event.metaKey;
    if (modified || !(event.target instanceof HTMLButtonElement)) return;
    if (event.key === 'ArrowLeft') show(index - 1);
    if (event.key === 'ArrowRight') show(index + 1);
  });
  slider.addEventListener('input', () => {
    show(slider.valueAsNumber - 1);
  });

  code.after(panel);
  opener.ariaExpanded = 'true';
  show(0, !matchMedia('(prefers-reduced-motion: reduce)').matches);
  code.scrollIntoView({ block: 'start', behavior: 'instant' });
  playButton.focus({ preventScroll: true });
  return close;
}

export async function toggleReplay(opener: HTMLElement): Promise<void> {
  const close = closers.get(opener);
  const figure = opener.closest('figure');
  if (close || !figure) {
    close?.();
    return;
  }
  const response = await fetch(opener.dataset.replay ?? '');
  if (!response.ok) throw new Error(`${response.url}: ${response.status}`);
  const script = (await response.json()) as Script;
  // A second press may have come while the first was loading.
  if (!closers.has(opener)) closers.set(opener, open(opener, figure, script));
}
