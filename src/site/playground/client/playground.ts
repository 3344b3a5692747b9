/** Runs one playground: keeps the panel in step with what the reader chose. */
import { CHALLENGES } from '../challenges.ts';
import type { CreateEngine } from '../engine/types.ts';
import { type Design, type PageId, PAGES, type Setup } from '../pages.ts';
import {
  say,
  sayAction,
  sayCount,
  sayProblem,
  sayVerdict,
} from './messages.ts';
import { createPanel, type Panel } from './panel.ts';
import styles from './playground.css?inline';
import { openSheet } from './sheet.ts';
import { type Sheets, tryLocator } from './trial.ts';

const TYPING_PAUSE_MS = 200;

// Adopted here, as Astro would link an imported sheet from every lesson.
const styleSheet = new CSSStyleSheet();
styleSheet.replaceSync(styles);
document.adoptedStyleSheets.push(styleSheet);

class Playground {
  readonly panel: Panel;
  readonly #setup: Setup;
  readonly #engine: CreateEngine;
  readonly #sheets = new Map<PageId, Promise<Sheets>>();
  /** Counts updates, so that a slow one cannot overwrite a later one. */
  #turn = 0;
  #pause: number | undefined;

  constructor(setup: Setup, engine: CreateEngine) {
    this.#setup = setup;
    this.#engine = engine;
    this.panel = createPanel(setup);
    this.#present(setup.standalone ? location.hash.slice(1) : setup.challenge);
    // A link to a challenge starts it afresh.
    if (setup.standalone && this.panel.challenge.value) {
      this.panel.input.value = '';
    }
    this.#listen();
  }

  #present(wanted: string | undefined): void {
    this.panel.present(CHALLENGES.find(({ id }) => id === wanted));
  }

  #listen(): void {
    const { form, input, challenge, page } = this.panel;
    const move = (id: string) => {
      this.#present(id);
      if (id) input.value = '';
      if (!this.#setup.standalone) return;
      history.replaceState(null, '', id ? `#${id}` : location.pathname);
    };
    input.addEventListener('input', () => {
      clearTimeout(this.#pause);
      this.#pause = window.setTimeout(
        () => void this.update(),
        TYPING_PAUSE_MS,
      );
    });
    input.addEventListener('keydown', (event) => {
      if (event.key !== 'Enter' || event.shiftKey || event.isComposing) return;
      event.preventDefault();
      void this.update();
    });
    form.addEventListener('submit', (event) => {
      event.preventDefault();
    });
    form.addEventListener('change', ({ target }) => {
      if (target === challenge) move(challenge.value);
      if (target === page) move('');
      if (target !== input) void this.update();
    });
    addEventListener('hashchange', () => {
      const id = location.hash.slice(1);
      const known = CHALLENGES.some((each) => each.id === id);
      if (!this.#setup.standalone || !known) return;
      move(id);
      void this.update();
    });
  }

  async #open(page: PageId): Promise<Sheets> {
    const open = (design: Design) =>
      openSheet(
        this.panel.stage,
        `${PAGES[page]} (${design})`,
        this.#setup.captures[page][design],
        this.#engine,
      );
    try {
      const [original, redesigned] = await Promise.all([
        open('original'),
        open('redesigned'),
      ]);
      return { original, redesigned };
    } catch {
      this.#sheets.delete(page);
      throw new Error('The page did not load. Press Enter to try again.');
    }
  }

  async update(): Promise<void> {
    const { form, input, status, stage, tree, details } = this.panel;
    const turn = ++this.#turn;
    const typed = input.value;
    const page = this.panel.page.value as PageId;
    const design = new FormData(form).get('design') as Design;
    const chosen = this.panel.challenge.value;
    const challenge = CHALLENGES.find(({ id }) => id === chosen);
    const finish = (lines: HTMLElement[], more = 'There are no matches.') => {
      status.replaceChildren(...lines);
      status.ariaBusy = 'false';
      details.textContent = more;
    };
    clearTimeout(this.#pause);
    status.ariaBusy = 'true';

    try {
      const opening = this.#sheets.get(page) ?? this.#open(page);
      this.#sheets.set(page, opening);
      const sheets = await opening;
      if (turn !== this.#turn) return;
      const sheet = sheets[design];
      if (!sheet.element.matches('.pg-shown')) {
        stage.querySelector('.pg-shown')?.classList.remove('pg-shown');
        sheet.element.classList.add('pg-shown');
        tree.textContent = sheet.finder.tree();
      }
      sheet.outline([]);
      if (!typed.trim()) {
        finish([say('Type a locator, and its matches are outlined below.')]);
        return;
      }

      const outcome = await tryLocator(typed, sheets, challenge);
      if (turn !== this.#turn) return;
      const { elements, details: describe } = outcome[design];
      const lines = [sayCount(elements.length, sheet.outline(elements))];
      if (outcome.verdict) lines.push(sayVerdict(outcome.verdict));
      if (outcome.action) lines.push(sayAction(outcome.action));
      finish(lines, describe() || undefined);
    } catch (error) {
      if (turn === this.#turn) finish(sayProblem(typed, error));
    }
  }
}

export async function startPlayground(host: HTMLElement): Promise<void> {
  const setup = JSON.parse(host.dataset.playground ?? '') as Setup;
  const engine = (await import(/* @vite-ignore */ setup.engine)) as {
    default: CreateEngine;
  };
  const playground = new Playground(setup, engine.default);
  const { root, input } = playground.panel;

  // Frames need a place in the page to load, but nobody need watch them settle.
  root.classList.add('pg-loading');
  const waiting = [...host.children];
  host.append(root);
  await playground.update();
  const hadFocus = host.contains(document.activeElement);
  for (const child of waiting) child.remove();
  root.classList.remove('pg-loading');
  if (hadFocus) input.focus({ preventScroll: true });
}
