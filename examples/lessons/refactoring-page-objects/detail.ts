import type { Locator, Page } from '@playwright/test';
import type { Audience } from './audience.ts';

// #region class
export class Detail {
  private readonly root: Locator;
  private readonly label: string;

  constructor(page: Page, label: string) {
    this.root = page.getByRole('group', { name: `${label} settings` });
    this.label = label;
  }

  async fill(text: string): Promise<void> {
    await this.root.getByRole('textbox').fill(text);
  }

  async choose(option: string): Promise<void> {
    await this.root.getByRole('combobox', { name: this.label }).click();
    await this.root.getByRole('option', { name: option }).click();
  }

  async showTo(audience: Audience): Promise<void> {
    await this.root.getByLabel('Visible to').selectOption(audience);
  }
}
// #endregion
