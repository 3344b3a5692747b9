import { expect, test } from '@playwright/test';
import { ADMIN, signIn } from '../../support/shop-api.ts';
import { submitProduct, type Product } from './5-data.ts';
import { detailsForGuest } from './guest-view.ts';

test.beforeEach(async ({ page }) => {
  await signIn(page.request, ADMIN);
});

// #region tests
const BIVVY: Product = {
  kind: 'Gear',
  name: 'Bivvy Bag',
  price: '80',
  supplier: { value: 'North Col', to: 'Everyone' },
};

test('keeps a staff-only weight from guests', async ({ page }) => {
  await submitProduct(page, {
    ...BIVVY,
    weight: { value: '900', to: 'Staff only' },
  });

  const details = await detailsForGuest(page, BIVVY.name);
  await expect(details).toHaveText(['Supplier: North Col']);
});

test('refuses a price in words', async ({ page }) => {
  await submitProduct(page, { ...BIVVY, price: 'eighty' });

  const price = page.getByRole('textbox', { name: 'Price' });
  await expect(price).toHaveAccessibleDescription(/Enter a price/);
});
// #endregion

test('sends a gift card in both ways', async ({ page }) => {
  await submitProduct(page, {
    kind: 'Gift card',
    name: 'Birthday Card',
    price: '25',
    design: { value: 'Forest', to: 'Members' },
    sentBy: ['Email', 'Post'],
  });

  const details = await detailsForGuest(page, 'Birthday Card');
  await expect(details).toHaveText([
    'Valid for: 6 months',
    'Sent by: Email, Post',
  ]);
});
