import { expect, test } from '@playwright/test';
import { parse } from 'csv-parse/sync';

const HEADINGS_ONLY = 'kind,postcode,accepted\n';
const rows = parse<{ kind: string; postcode: string }>(HEADINGS_ONLY, {
  columns: true,
});

for (const { kind, postcode } of rows) {
  test(`has a postcode: ${kind}`, () => {
    expect(postcode).not.toBe('');
  });
}
