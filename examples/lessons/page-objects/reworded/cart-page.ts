import { CartPage as FirstCartPage } from '../cart-page.ts';

/** The first page object, with only the method that changes written again. */
export class CartPage extends FirstCartPage {
  // #region remove
  async remove(product: string): Promise<void> {
    const line = this.lines.filter({ hasText: product });
    await line.getByRole('button', { name: 'Take out' }).click();
  }
  // #endregion
}
