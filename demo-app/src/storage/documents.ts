/** Small records kept whole, each under an owner such as a session or an order. */
import { randomUUID } from 'node:crypto';
import type { Database } from './database.ts';

export type Stored<T> = T & { id: string };
type Owner = string | number;

export class Documents<T extends object> {
  readonly #db: Database;
  readonly #kind: string;

  constructor(database: Database, kind: string) {
    this.#db = database;
    this.#kind = kind;
  }

  add(owner: Owner, record: T, id: string = randomUUID()): Stored<T> {
    const stored = { ...record, id };
    this.#db.run(
      'INSERT INTO documents VALUES (?, ?, ?, ?)',
      this.#kind,
      String(owner),
      id,
      JSON.stringify(stored),
    );
    return stored;
  }

  /** Oldest first. */
  of(owner: Owner): Stored<T>[] {
    return this.#where('owner', String(owner));
  }

  find(id: string): Stored<T> | undefined {
    return this.#where('id', id)[0];
  }

  remove(id: string): void {
    this.#db.run(
      'DELETE FROM documents WHERE kind = ? AND id = ?',
      this.#kind,
      id,
    );
  }

  #where(column: 'owner' | 'id', value: string): Stored<T>[] {
    return this.#db
      .rows<{ body: string }>(
        `SELECT body FROM documents WHERE kind = ? AND ${column} = ? ORDER BY rowid`,
        this.#kind,
        value,
      )
      .map(({ body }) => JSON.parse(body) as Stored<T>);
  }
}
