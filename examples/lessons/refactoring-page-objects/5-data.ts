import type { Page } from '@playwright/test';
import type { Audience } from './audience.ts';
import { Detail } from './detail.ts';

// #region data
interface Shown {
  value: string;
  to: Audience;
}

export type Product = { name: string; price: string } & (
  | { kind: 'Gear'; supplier: Shown; weight?: Shown }
  | { kind: 'Gift card'; design: Shown; sentBy: ('Email' | 'Post')[] }
);

export async function submitProduct(
  page: Page,
  product: Product,
): Promise<void> {
  await page.goto('/admin/products/new');
  await page.getByRole('radio', { name: product.kind }).check();
  await page.getByRole('textbox', { name: 'Name' }).fill(product.name);
  await page.getByRole('textbox', { name: 'Price' }).fill(product.price);

  if (product.kind === 'Gear') {
    const supplier = new Detail(page, 'Supplier');
    await supplier.choose(product.supplier.value);
    await supplier.showTo(product.supplier.to);
    if (product.weight) {
      const weight = new Detail(page, 'Weight');
      await weight.fill(product.weight.value);
      await weight.showTo(product.weight.to);
    }
  } else {
    const design = new Detail(page, 'Design');
    await design.choose(product.design.value);
    await design.showTo(product.design.to);
    for (const name of product.sentBy) {
      await page.getByRole('checkbox', { name }).check();
    }
  }

  await page.getByRole('button', { name: 'Save product' }).click();
  await page.getByText('Product saved.').or(page.getByRole('alert')).waitFor();
}
// #endregion
