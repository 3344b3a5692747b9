import { expect, type Page } from '@playwright/test';
import type { Audience } from './audience.ts';

export class GearForm {
  private readonly page: Page;

  constructor(page: Page) {
    this.page = page;
  }

  async start(name: string, price: string): Promise<void> {
    await this.page.goto('/admin/products/new');
    await this.page.getByRole('textbox', { name: 'Name' }).fill(name);
    await this.page.getByRole('textbox', { name: 'Price' }).fill(price);
  }

  // #region methods
  async setSupplier(name: string, audience: Audience): Promise<void> {
    const group = this.page.getByRole('group', { name: 'Supplier settings' });
    await group.getByRole('combobox', { name: 'Supplier' }).click();
    await group.getByRole('option', { name }).click();
    await group.getByLabel('Visible to').selectOption(audience);
  }

  async setWeight(grams: string, audience: Audience): Promise<void> {
    const group = this.page.getByRole('group', { name: 'Weight settings' });
    await group.getByRole('textbox').fill(grams);
    await group.getByLabel('Visible to').selectOption(audience);
  }
  // #endregion

  async save(): Promise<void> {
    await this.page.getByRole('button', { name: 'Save product' }).click();
    await expect(this.page.getByRole('status')).toHaveText('Product saved.');
  }
}
