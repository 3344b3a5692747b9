/** What the playground uses of Playwright's injected script. */
import type { Literal } from '../locator/tokens.ts';

type Finder = 'Role' | 'Label' | 'Text' | 'Placeholder' | 'AltText' | 'Title';

/** Playwright's own ways of writing a selector. */
export type Vocabulary = Record<
  `getBy${Finder}Selector`,
  (subject: Literal, options: object) => string
> & {
  getByTestIdSelector(attribute: string, id: Literal): string;
  escapeForTextSelector(text: Literal, exact: boolean): string;
  validRoles: string[];
};

export interface InjectedScript {
  parseSelector(selector: string): object;
  querySelectorAll(selector: object, root: Node): Element[];
  strictModeViolationError(selector: object, matches: Element[]): Error;
  previewNode(node: Node): string;
  ariaSnapshot(node: Node, options: { mode: 'default' }): string;
}

export type Engine = Vocabulary & {
  InjectedScript: new (window: Window, options: object) => InjectedScript;
};

/** Makes an engine for one window. It builds its patterns with `RegExp`. */
export type CreateEngine = (window: Window, RegExp: unknown) => Engine;
