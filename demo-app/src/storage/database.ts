/** SQLite in memory. Values reach it only as bound parameters. */
import { DatabaseSync, type SQLInputValue } from 'node:sqlite';

const SCHEMA = `
  CREATE TABLE products (
    slug TEXT PRIMARY KEY, name TEXT NOT NULL, category TEXT NOT NULL,
    description TEXT NOT NULL, price INTEGER NOT NULL, image TEXT NOT NULL,
    inStock INTEGER NOT NULL, listed INTEGER NOT NULL
  ) STRICT;
  CREATE TABLE promos (
    code TEXT PRIMARY KEY, percentOff INTEGER NOT NULL, expiresAt TEXT
  ) STRICT;
  CREATE TABLE customers (
    id INTEGER PRIMARY KEY, email TEXT NOT NULL UNIQUE, name TEXT NOT NULL,
    phone TEXT NOT NULL DEFAULT '', role TEXT NOT NULL,
    passwordHash TEXT NOT NULL
  ) STRICT;
  CREATE TABLE sessions (
    id INTEGER PRIMARY KEY AUTOINCREMENT, token TEXT NOT NULL UNIQUE,
    customerId INTEGER REFERENCES customers, promoCode TEXT REFERENCES promos
  ) STRICT;
  CREATE TABLE cartLines (
    sessionId INTEGER NOT NULL REFERENCES sessions,
    slug TEXT NOT NULL REFERENCES products, quantity INTEGER NOT NULL,
    PRIMARY KEY (sessionId, slug)
  ) STRICT;
  CREATE TABLE orders (
    id INTEGER PRIMARY KEY, sessionId INTEGER NOT NULL,
    customerId INTEGER REFERENCES customers, details TEXT NOT NULL
  ) STRICT;
  CREATE TABLE documents (
    kind TEXT NOT NULL, owner TEXT NOT NULL, id TEXT NOT NULL, body TEXT NOT NULL,
    PRIMARY KEY (kind, owner, id)
  ) STRICT;
`;

export class Database {
  readonly #sqlite = new DatabaseSync(':memory:');

  constructor() {
    this.#sqlite.exec(SCHEMA);
  }

  rows<Row>(sql: string, ...values: SQLInputValue[]): Row[] {
    return this.#sqlite.prepare(sql).all(...values) as Row[];
  }

  run(
    sql: string,
    ...values: SQLInputValue[]
  ): { changed: boolean; id: number } {
    const result = this.#sqlite.prepare(sql).run(...values);
    return { changed: result.changes > 0, id: Number(result.lastInsertRowid) };
  }
}
