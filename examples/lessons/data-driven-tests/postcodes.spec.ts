import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@playwright/test';
import { parse } from 'csv-parse/sync';
import { z } from 'zod';
import { addToCart } from '../../support/shop-api.ts';
import { readTable } from './csv.ts';
import { folder } from './folder.cjs';

const BUYER = {
  name: 'Sam Walker',
  email: 'postcodes@example.com',
  address: '1 Fell Road',
  town: 'Ambleside',
  cardNumber: '4242 4242 4242 4242',
};

// #region boolean
const file = path.join(folder, 'postcodes.csv');

test('reads which postcodes are accepted', () => {
  test.fail(true, 'toEqual');
  const text = readFileSync(file, 'utf8');
  const rows = parse<Record<string, string>>(text, { columns: true });

  const accepted = rows.map((row) => Boolean(row.accepted));

  expect(accepted).toEqual([true, true, false]);
});
// #endregion

// #region schema
const Row = z.object({
  kind: z.string().min(1),
  postcode: z.string(),
  accepted: z.stringbool(),
});

test('converts the cells as it reads them', () => {
  const accepted = readTable(file, Row).map((row) => row.accepted);

  expect(accepted).toEqual([true, true, false]);
});
// #endregion

// #region csv
for (const { kind, postcode, accepted } of readTable(file, Row)) {
  const status = accepted ? 201 : 422;

  test(`answers ${status} to a postcode: ${kind}`, async ({ request }) => {
    await addToCart(request, 'daypack');

    const data = { ...BUYER, postcode };
    const response = await request.post('/api/orders', { data });

    expect(response.status()).toBe(status);
  });
}
// #endregion
