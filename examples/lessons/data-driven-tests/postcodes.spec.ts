import { expect, test } from '@playwright/test';
import { z } from 'zod';
import { addToCart } from '../../support/shop-api.ts';
import { readCsv } from './csv.ts';

const BUYER = {
  name: 'Sam Walker',
  email: 'postcodes@example.com',
  address: '1 Fell Road',
  town: 'Ambleside',
  cardNumber: '4242 4242 4242 4242',
};

// #region boolean
test('reads which postcodes are accepted', () => {
  test.fail(true, 'toEqual');
  const rows = readCsv(new URL('postcodes.csv', import.meta.url));

  const accepted = rows.map((row) => Boolean(row.accepted));

  expect(accepted).toEqual([true, true, false]);
});
// #endregion

// #region csv
const Row = z.object({
  kind: z.string(),
  postcode: z.string(),
  accepted: z.stringbool(),
});
const cells = readCsv(new URL('postcodes.csv', import.meta.url));

for (const { kind, postcode, accepted } of z.array(Row).min(1).parse(cells)) {
  const status = accepted ? 201 : 422;

  test(`answers ${status} to a postcode: ${kind}`, async ({ request }) => {
    await addToCart(request, 'daypack');

    const data = { ...BUYER, postcode };
    const response = await request.post('/api/orders', { data });

    expect(response.status()).toBe(status);
  });
}
// #endregion
