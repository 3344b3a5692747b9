import type { Database } from './database.ts';
import type { Promo } from './promos.ts';

export interface CartLine {
  slug: string;
  name: string;
  image: string;
  price: number;
  quantity: number;
}

/** A cart belongs to a session, not to a customer. */
export class Carts {
  readonly #db: Database;

  constructor(database: Database) {
    this.#db = database;
  }

  lines(sessionId: number): CartLine[] {
    return this.#db.rows<CartLine>(
      `SELECT slug, name, image, price, quantity
       FROM cartLines JOIN products USING (slug)
       WHERE sessionId = ? ORDER BY cartLines.rowid`,
      sessionId,
    );
  }

  setQuantity(sessionId: number, slug: string, quantity: number): void {
    this.#db.run(
      `INSERT INTO cartLines VALUES (?, ?, ?)
       ON CONFLICT DO UPDATE SET quantity = excluded.quantity`,
      sessionId,
      slug,
      quantity,
    );
  }

  remove(sessionId: number, slug: string): void {
    this.#db.run(
      'DELETE FROM cartLines WHERE sessionId = ? AND slug = ?',
      sessionId,
      slug,
    );
  }

  promo(sessionId: number): Promo | undefined {
    return this.#db.rows<Promo>(
      'SELECT promos.* FROM sessions JOIN promos ON code = promoCode WHERE id = ?',
      sessionId,
    )[0];
  }

  setPromo(sessionId: number, code: string | null): void {
    this.#db.run(
      'UPDATE sessions SET promoCode = ? WHERE id = ?',
      code,
      sessionId,
    );
  }

  empty(sessionId: number): void {
    this.#db.run('DELETE FROM cartLines WHERE sessionId = ?', sessionId);
    this.setPromo(sessionId, null);
  }
}
