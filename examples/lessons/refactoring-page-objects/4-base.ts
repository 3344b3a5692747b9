import { expect, type Page } from '@playwright/test';
import type { Audience } from './audience.ts';
import { Detail } from './detail.ts';

// #region classes
abstract class ProductForm {
  protected abstract readonly kind: 'Gear' | 'Gift card';
  protected readonly page: Page;

  constructor(page: Page) {
    this.page = page;
  }

  async start(name: string, price: string): Promise<void> {
    await this.page.goto('/admin/products/new');
    await this.page.getByRole('radio', { name: this.kind }).check();
    await this.page.getByRole('textbox', { name: 'Name' }).fill(name);
    await this.page.getByRole('textbox', { name: 'Price' }).fill(price);
  }

  async save(): Promise<void> {
    await this.page.getByRole('button', { name: 'Save product' }).click();
    await expect(this.page.getByRole('status')).toHaveText('Product saved.');
  }
}

export class GiftCardForm extends ProductForm {
  protected readonly kind = 'Gift card';

  async setDesign(name: string, audience: Audience): Promise<void> {
    const design = new Detail(this.page, 'Design');
    await design.choose(name);
    await design.showTo(audience);
  }

  async sendBy(channel: 'Email' | 'Post'): Promise<void> {
    await this.page.getByRole('checkbox', { name: channel }).check();
  }
}
// #endregion

export class GearForm extends ProductForm {
  protected readonly kind = 'Gear';

  async setSupplier(name: string, audience: Audience): Promise<void> {
    const supplier = new Detail(this.page, 'Supplier');
    await supplier.choose(name);
    await supplier.showTo(audience);
  }

  async setWeight(grams: string, audience: Audience): Promise<void> {
    const weight = new Detail(this.page, 'Weight');
    await weight.fill(grams);
    await weight.showTo(audience);
  }
}
