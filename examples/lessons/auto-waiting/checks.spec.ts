/** One test for each action. checks.experiment.json sets the state. */
import { test as base, errors, expect, type Page } from '@playwright/test';
import { playFrameByFrame } from './frames.ts';

/** What each state adds to the controls' attributes, or to the page's CSS. */
const STATES = {
  ready: {},
  hidden: { css: 'input, select { visibility: hidden }' },
  transparent: { css: 'input, select { opacity: 0 }' },
  moving: {
    css: `@keyframes slide { to { margin-left: 600px } }
      form { animation: slide 60s linear paused }`,
  },
  covered: { css: 'form::after { content: ""; position: fixed; inset: 0 }' },
  disabled: { attribute: 'disabled' },
  'read-only': { attribute: 'readonly' },
};
type State = keyof typeof STATES;

const test = base.extend<{ state: State }>({
  state: ['ready', { option: true }],
});

test.beforeEach(async ({ page, state }) => {
  const setting: { css?: string; attribute?: string } = STATES[state];
  const { css = '', attribute = '' } = setting;
  await page.setContent(`<style>${css}</style>
    <form>
      <input aria-label="Note" ${attribute}>
      <input aria-label="Gift" type="checkbox" ${attribute}>
      <select aria-label="Size" ${attribute}><option>S<option>M</select>
    </form>`);
  await playFrameByFrame(page);
});

type Action = (page: Page, options: { timeout: number }) => Promise<unknown>;

/**
 * A timeout alone could mean a slow machine. The action waited only if its
 * call log says that it was retrying; otherwise it is given longer.
 */
async function outcomeOf(
  action: Action,
  page: Page,
  timeout = 200,
): Promise<'went ahead' | 'waited'> {
  try {
    await action(page, { timeout });
    return 'went ahead';
  } catch (error) {
    if (!(error instanceof errors.TimeoutError)) throw error;
    if (error.message.includes('retrying')) return 'waited';
    return outcomeOf(action, page, timeout * 2);
  }
}

const ACTIONS: Record<string, Action> = {
  click: (page, options) => page.getByLabel('Note').click(options),
  check: (page, options) => page.getByLabel('Gift').check(options),
  hover: (page, options) => page.getByLabel('Note').hover(options),
  fill: (page, options) => page.getByLabel('Note').fill('Hello', options),
  selectOption: (page, options) =>
    page.getByLabel('Size').selectOption('M', options),
  press: (page, options) => page.getByLabel('Note').press('a', options),
};

for (const [name, action] of Object.entries(ACTIONS)) {
  test(`${name} goes ahead`, async ({ page }) => {
    expect(await outcomeOf(action, page)).toBe('went ahead');
  });
}
