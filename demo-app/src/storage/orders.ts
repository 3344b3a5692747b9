import type { Price } from '../pricing.ts';
import type { CartLine } from './carts.ts';
import type { Database } from './database.ts';

export interface Recipient {
  name: string;
  email: string;
  address: string;
  town: string;
  postcode: string;
}

/** Kept as one document, since nothing in it may change after the sale. */
export interface OrderDetails extends Price {
  placedAt: string;
  recipient: Recipient;
  lines: CartLine[];
  promoCode: string | null;
}

export interface Order extends OrderDetails {
  /** Such as SB-1001. */
  number: string;
}

export interface Buyer {
  sessionId: number;
  customerId: number | null;
}

interface Row extends Buyer {
  id: number;
  details: string;
}

const NUMBERS_AFTER = 1000;
const numberOf = (id: number) => `SB-${NUMBERS_AFTER + id}`;
const fromRow = (row: Row): Order => ({
  number: numberOf(row.id),
  ...(JSON.parse(row.details) as OrderDetails),
});

export class Orders {
  readonly #db: Database;

  constructor(database: Database) {
    this.#db = database;
  }

  add(buyer: Buyer, details: OrderDetails): Order {
    const { id } = this.#db.run(
      'INSERT INTO orders (sessionId, customerId, details) VALUES (?, ?, ?)',
      buyer.sessionId,
      buyer.customerId,
      JSON.stringify(details),
    );
    return { number: numberOf(id), ...details };
  }

  find(number: string): { order: Order; buyer: Buyer } | undefined {
    if (!/^SB-\d{4,9}$/.test(number)) return undefined;
    const id = Number(number.slice('SB-'.length)) - NUMBERS_AFTER;
    const [row] = this.#db.rows<Row>('SELECT * FROM orders WHERE id = ?', id);
    return row && { order: fromRow(row), buyer: row };
  }

  ofCustomer(customerId: number): Order[] {
    return this.#db
      .rows<Row>(
        'SELECT * FROM orders WHERE customerId = ? ORDER BY id DESC',
        customerId,
      )
      .map(fromRow);
  }

  all(): Order[] {
    return this.#db
      .rows<Row>('SELECT * FROM orders ORDER BY id DESC')
      .map(fromRow);
  }
}
