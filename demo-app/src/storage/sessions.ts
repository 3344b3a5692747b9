import { randomUUID } from 'node:crypto';
import type { Database } from './database.ts';

export interface Session {
  id: number;
  /** The secret in the browser's cookie. */
  token: string;
  customerId: number | null;
}

export class Sessions {
  readonly #db: Database;

  constructor(database: Database) {
    this.#db = database;
  }

  start(): Session {
    const token = randomUUID();
    const { id } = this.#db.run(
      'INSERT INTO sessions (token) VALUES (?)',
      token,
    );
    return { id, token, customerId: null };
  }

  find(token: string): Session | undefined {
    return this.#db.rows<Session>(
      'SELECT id, token, customerId FROM sessions WHERE token = ?',
      token,
    )[0];
  }

  /** Changes the token, so that one known beforehand is worth nothing. */
  signIn(id: number, customerId: number): Session {
    const token = randomUUID();
    this.#db.run(
      'UPDATE sessions SET token = ?, customerId = ? WHERE id = ?',
      token,
      customerId,
      id,
    );
    return { id, token, customerId };
  }

  /** Keeps the row, as a slow request may still be writing to its cart. */
  end(id: number): void {
    this.#db.run(
      'UPDATE sessions SET token = ?, customerId = NULL WHERE id = ?',
      randomUUID(),
      id,
    );
  }
}
