import type { Database } from './database.ts';

export interface Promo {
  code: string;
  percentOff: number;
  /** An ISO 8601 time, or null for a code that never ends. */
  expiresAt: string | null;
}

export class Promos {
  readonly #db: Database;

  constructor(database: Database) {
    this.#db = database;
  }

  /** False if the code is taken. */
  add({ code, percentOff, expiresAt }: Promo): boolean {
    return this.#db.run(
      'INSERT INTO promos VALUES (?, ?, ?) ON CONFLICT DO NOTHING',
      code,
      percentOff,
      expiresAt,
    ).changed;
  }

  find(code: string): Promo | undefined {
    return this.#db.rows<Promo>('SELECT * FROM promos WHERE code = ?', code)[0];
  }
}
