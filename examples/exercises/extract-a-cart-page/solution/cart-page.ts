import type { Locator, Page } from '@playwright/test';

export class CartPage {
  readonly lines: Locator;
  readonly subtotal: Locator;
  private readonly page: Page;

  constructor(page: Page) {
    this.page = page;
    this.lines = page.getByTestId('cart-line');
    this.subtotal = page.getByTestId('subtotal');
  }

  async open(): Promise<void> {
    await this.page.goto('/cart');
  }

  async setQuantity(product: string, quantity: number): Promise<void> {
    const choice = this.line(product).getByLabel('Quantity');
    await choice.selectOption(String(quantity));
  }

  async remove(product: string): Promise<void> {
    await this.line(product).getByRole('button', { name: 'Remove' }).click();
  }

  private line(product: string): Locator {
    return this.lines.filter({ hasText: product });
  }
}
