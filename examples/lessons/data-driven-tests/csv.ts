import { readFileSync } from 'node:fs';
// #region read-table
import { parse } from 'csv-parse/sync';
import { z } from 'zod';

export function readTable<Row>(file: string, schema: z.ZodType<Row>): Row[] {
  try {
    const text = readFileSync(file, 'utf8');
    // Node puts this character in place of bytes that are not UTF-8.
    if (text.includes('\uFFFD')) throw new Error('Save it as "CSV UTF-8".');

    const records = parse<{ record: unknown; info: { lines: number } }>(text, {
      columns: true,
      bom: true,
      delimiter: /[,;\t]/.exec(text)?.[0] ?? ',',
      record_delimiter: ['\r\n', '\n', '\r'],
      trim: true,
      skip_empty_lines: true,
      skip_records_with_empty_values: true,
      info: true,
    });
    if (records.length === 0) throw new Error('The table has no rows.');

    return records.map(({ record, info }) => {
      const { success, data, error } = schema.safeParse(record);
      if (success) return data;
      throw new Error(`Line ${info.lines}: ${z.prettifyError(error)}`);
    });
  } catch (cause) {
    throw new Error(`${file}: ${(cause as Error).message}`, { cause });
  }
}
// #endregion
