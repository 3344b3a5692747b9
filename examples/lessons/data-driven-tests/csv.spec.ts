import { writeFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { z } from 'zod';
import { readTable } from './csv.ts';

const Row = z.object({ town: z.string(), served: z.stringbool() });

function read(content: string | Buffer): z.infer<typeof Row>[] {
  const file = test.info().outputPath('towns.csv');
  writeFileSync(file, content);
  return readTable(file, Row);
}

// #region saved
const SAVED = {
  'a quoted comma': 'town,served\n"Llŷn, Wales",true',
  semicolons: 'town;served\r\nLlŷn, Wales;TRUE\r\n',
  'a byte-order mark': '\uFEFFtown,served\n"Llŷn, Wales",true',
  'empty rows': 'town,served\r\n,\n"Llŷn, Wales",true\n\n,\n',
};

for (const [form, content] of Object.entries(SAVED)) {
  test(`reads a table with ${form}`, () => {
    expect(read(content)).toEqual([{ town: 'Llŷn, Wales', served: true }]);
  });
}

test('refuses a table that it cannot trust', () => {
  const windows1252 = Buffer.from('town,served\nOrléans,true', 'latin1');

  expect(() => read(windows1252)).toThrow('Save it as "CSV UTF-8".');
  expect(() => read('')).toThrow('towns.csv: The table has no rows.');
  expect(() => read('town,served\n,\n')).toThrow('has no rows.');
  expect(() => read('town,served\n\nBath,maybe')).toThrow('Line 3');
});
// #endregion
