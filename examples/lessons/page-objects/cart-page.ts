// #region class
import type { Locator, Page } from '@playwright/test';

export class CartPage {
  readonly lines: Locator;
  readonly delivery: Locator;
  private readonly page: Page;

  constructor(page: Page) {
    this.page = page;
    this.lines = page.getByTestId('cart-line');
    this.delivery = page.getByTestId('delivery');
  }

  async goto(): Promise<void> {
    await this.page.goto('/cart');
  }

  // #region remove
  async remove(product: string): Promise<void> {
    const line = this.lines.filter({ hasText: product });
    await line.getByRole('button', { name: 'Remove' }).click();
  }
  // #endregion
}
// #endregion
