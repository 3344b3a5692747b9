import { expect, type Locator, type Page } from '@playwright/test';

/** One playground, as a reader meets it. */
export class Panel {
  readonly root: Locator;
  readonly input: Locator;
  readonly status: Locator;
  readonly outlines: Locator;
  readonly frame: Locator;
  readonly tree: Locator;

  constructor(page: Page) {
    this.root = page.locator('[data-playground]').first();
    this.input = this.root.getByRole('textbox', { name: 'Locator' });
    this.status = this.root.getByRole('status');
    this.outlines = this.root.locator('.pg-shown [data-element]');
    this.frame = this.root.locator('.pg-shown iframe');
    this.tree = this.root.getByRole('group', { name: 'Accessibility tree' });
  }

  static async open(page: Page, hash = ''): Promise<Panel> {
    await page.goto(`./playground/${hash}`);
    const panel = new Panel(page);
    await panel.settled();
    return panel;
  }

  async settled(): Promise<void> {
    await expect(this.status).toHaveAttribute('aria-busy', 'false');
  }

  async choose(menu: 'Challenge' | 'Page', value: string): Promise<void> {
    await this.root.getByRole('combobox', { name: menu }).selectOption(value);
    await this.settled();
  }

  async show(design: 'Original' | 'Redesigned'): Promise<void> {
    await this.root.getByRole('radio', { name: design }).check();
    await this.settled();
  }

  async enter(locator: string): Promise<void> {
    await this.input.fill(locator);
    await this.input.press('Enter');
  }

  /** Enters each locator from within the page, which is far quicker. */
  tryAll(locators: string[]): Promise<{ said: string; elements: number[] }[]> {
    return this.root.evaluate(async (root, locators) => {
      const input = root.querySelector('textarea');
      const status = root.querySelector('[role=status]');
      const results = [];
      for (const locator of locators) {
        input.value = locator;
        input.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter' }));
        await new Promise((said) =>
          new MutationObserver(said).observe(status, { childList: true }),
        );
        const outlines = root.querySelectorAll<HTMLElement>(
          '.pg-shown [data-element]',
        );
        results.push({
          said: status.textContent,
          elements: Array.from(outlines, (box) => Number(box.dataset.element)),
        });
      }
      return results;
    }, locators);
  }
}
