import { hashPassword } from '../passwords.ts';
import type { Database } from './database.ts';

export interface Customer {
  id: number;
  email: string;
  name: string;
  phone: string;
  role: 'customer' | 'admin';
}

export interface NewCustomer extends Pick<Customer, 'email' | 'name' | 'role'> {
  password: string;
}

export class Customers {
  readonly #db: Database;

  constructor(database: Database) {
    this.#db = database;
  }

  /** Undefined if the email address is taken. */
  async add(customer: NewCustomer): Promise<Customer | undefined> {
    const { email, name, role, password } = customer;
    const { changed, id } = this.#db.run(
      `INSERT INTO customers (email, name, role, passwordHash)
       VALUES (?, ?, ?, ?) ON CONFLICT DO NOTHING`,
      email,
      name,
      role,
      await hashPassword(password),
    );
    return changed ? this.find(id) : undefined;
  }

  find(id: number): Customer | undefined {
    return this.#db.rows<Customer>(
      'SELECT id, email, name, phone, role FROM customers WHERE id = ?',
      id,
    )[0];
  }

  credentialsOf(
    email: string,
  ): { id: number; passwordHash: string } | undefined {
    return this.#db.rows<{ id: number; passwordHash: string }>(
      'SELECT id, passwordHash FROM customers WHERE email = ?',
      email,
    )[0];
  }

  update({ id, name, phone }: Customer): void {
    this.#db.run(
      'UPDATE customers SET name = ?, phone = ? WHERE id = ?',
      name,
      phone,
      id,
    );
  }
}
