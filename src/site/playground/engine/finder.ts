/** Playwright's engine, set to work on one captured page. */
import type { Call } from '../locator/parse.ts';
import { toSelector } from '../locator/selector.ts';
import { createRegexGuard } from './regex-guard.ts';
import { rehearse } from './rehearse.ts';
import type { CreateEngine } from './types.ts';
import { supplyCheckVisibility } from './visibility.ts';

export interface Found {
  elements: Element[];
  /** Playwright's strict mode error, or the element if there is only one. */
  details: () => string;
}

export interface Finder {
  find(calls: Call[]): Promise<Found>;
  select(selector: string): Element[];
  tree(): string;
}

function browserName(): string {
  if (navigator.userAgent.includes('Firefox/')) return 'firefox';
  return navigator.userAgent.includes('Chrome/') ? 'chromium' : 'webkit';
}

export function createFinder(createEngine: CreateEngine, view: Window): Finder {
  supplyCheckVisibility(view);
  const guard = createRegexGuard(rehearse);
  const engine = createEngine(view, guard.RegExp);
  const script = new engine.InjectedScript(view, {
    sdkLanguage: 'javascript',
    testIdAttributeName: 'data-testid',
    browserName: browserName(),
    customEngines: [],
  });
  const select = (selector: string) =>
    script.querySelectorAll(script.parseSelector(selector), view.document);

  return {
    select,
    tree: () => script.ariaSnapshot(view.document.body, { mode: 'default' }),
    async find(calls) {
      const selector = toSelector(calls, engine);
      const elements = await guard.run(() => select(selector));
      const details = () => {
        if (elements.length < 2) {
          return elements.map((only) => script.previewNode(only)).join('');
        }
        const parsed = script.parseSelector(selector);
        return script.strictModeViolationError(parsed, elements).message;
      };
      return { elements, details };
    },
  };
}
