/** The methods of a locator, and what each of them takes. */
import { LocatorError, type Span, suggest } from './error.ts';

export type Kind =
  'string' | 'text' | 'boolean' | 'integer' | 'locator' | 'selector';

export interface Signature {
  takes?: Kind;
  options?: Record<string, Kind>;
}

const BY_TEXT = { takes: 'text', options: { exact: 'boolean' } } as const;
const FILTERS = {
  hasText: 'text',
  hasNotText: 'text',
  has: 'locator',
  hasNot: 'locator',
} as const;

export const METHODS = {
  getByRole: {
    takes: 'string',
    options: {
      name: 'text',
      exact: 'boolean',
      description: 'text',
      checked: 'boolean',
      disabled: 'boolean',
      expanded: 'boolean',
      includeHidden: 'boolean',
      level: 'integer',
      pressed: 'boolean',
      selected: 'boolean',
    },
  },
  getByLabel: BY_TEXT,
  getByText: BY_TEXT,
  getByPlaceholder: BY_TEXT,
  getByAltText: BY_TEXT,
  getByTitle: BY_TEXT,
  getByTestId: { takes: 'text' },
  locator: { takes: 'selector', options: FILTERS },
  filter: { options: { ...FILTERS, visible: 'boolean' } },
  and: { takes: 'locator' },
  or: { takes: 'locator' },
  within: { takes: 'locator' },
  visible: {},
  first: {},
  last: {},
  nth: { takes: 'integer' },
  describe: { takes: 'string' },
} satisfies Record<string, Signature>;

export type Method = keyof typeof METHODS;

export function isMethod(name: string): name is Method {
  return Object.hasOwn(METHODS, name);
}

/** Methods that use a locator, where the others make one. */
export const ACTIONS = `all allInnerTexts allTextContents ariaSnapshot
  ariaSnapshotJSON blur boundingBox check clear click count dblclick description
  dispatchEvent dragTo drop elementHandle elementHandles evaluate evaluateAll
  evaluateHandle fill focus getAttribute hideHighlight highlight hover innerHTML
  innerText inputValue isChecked isDisabled isEditable isEnabled isHidden
  isVisible normalize page press pressSequentially screenshot
  scrollIntoViewIfNeeded selectOption selectText setChecked setInputFiles tap
  textContent toString type uncheck waitFor waitForFunction`.split(/\s+/);

function reasonToRefuse(name: string): string {
  if (name === 'expect') {
    return 'The playground checks no assertions. Type only the locator that goes inside expect().';
  }
  if (name === 'frameLocator' || name === 'contentFrame') {
    return `These pages have no frames, so the playground does not support ${name}().`;
  }
  if (ACTIONS.includes(name)) {
    return `${name}() needs something to act on. Start with a call such as getByRole().`;
  }
  const names = Object.keys(METHODS);
  const list = `Use one of: ${names.join(', ')}.`;
  const advice = suggest(name, names, suggest(name, ACTIONS, list));
  return `A locator has no method ${name}. ${advice}`;
}

export function refuseMethod(name: string, span: Span): LocatorError {
  return new LocatorError(reasonToRefuse(name), span);
}
