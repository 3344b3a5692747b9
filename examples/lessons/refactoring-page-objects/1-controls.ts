import type { Page } from '@playwright/test';
import type { Audience } from './audience.ts';

export class GearForm {
  private readonly page: Page;

  constructor(page: Page) {
    this.page = page;
  }

  async open(): Promise<void> {
    await this.page.goto('/admin/products/new');
  }

  async fillName(name: string): Promise<void> {
    await this.page.getByRole('textbox', { name: 'Name' }).fill(name);
  }

  async fillPrice(price: string): Promise<void> {
    await this.page.getByRole('textbox', { name: 'Price' }).fill(price);
  }

  // #region methods
  async clickSupplier(): Promise<void> {
    await this.page.getByRole('combobox', { name: 'Supplier' }).click();
  }

  async clickSupplierOption(name: string): Promise<void> {
    await this.page.getByRole('option', { name }).click();
  }

  async fillWeight(grams: string): Promise<void> {
    await this.page.getByRole('textbox', { name: 'Weight' }).fill(grams);
  }

  async selectWeightVisibility(audience: Audience): Promise<void> {
    const group = this.page.getByRole('group', { name: 'Weight settings' });
    await group.getByLabel('Visible to').selectOption(audience);
  }
  // #endregion

  async clickSave(): Promise<void> {
    await this.page.getByRole('button', { name: 'Save product' }).click();
  }
}
