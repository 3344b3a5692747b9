/** The one way in to storage. No SQL lives outside this folder. */
import { Carts } from './carts.ts';
import { Customers } from './customers.ts';
import { Database } from './database.ts';
import { Documents } from './documents.ts';
import type {
  CardToken,
  Charge,
  ChatMessage,
  Listing,
  Progress,
  ReturnRequest,
  Review,
  Room,
} from './records.ts';
import { Orders } from './orders.ts';
import { Products } from './products.ts';
import { Promos } from './promos.ts';
import { ACCOUNTS, PRODUCTS, PROMOS } from './seed.ts';
import { Sessions } from './sessions.ts';

export interface Store {
  products: Products;
  promos: Promos;
  customers: Customers;
  sessions: Sessions;
  carts: Carts;
  orders: Orders;
  listings: Documents<Listing>;
  reviews: Documents<Review>;
  charges: Documents<Charge>;
  cardTokens: Documents<CardToken>;
  progress: Documents<Progress>;
  returns: Documents<ReturnRequest>;
  rooms: Documents<Room>;
  messages: Documents<ChatMessage>;
}

export async function openStore(): Promise<Store> {
  const database = new Database();
  const store: Store = {
    products: new Products(database),
    promos: new Promos(database),
    customers: new Customers(database),
    sessions: new Sessions(database),
    carts: new Carts(database),
    orders: new Orders(database),
    listings: new Documents(database, 'listings'),
    reviews: new Documents(database, 'reviews'),
    charges: new Documents(database, 'charges'),
    cardTokens: new Documents(database, 'cardTokens'),
    progress: new Documents(database, 'progress'),
    returns: new Documents(database, 'returns'),
    rooms: new Documents(database, 'rooms'),
    messages: new Documents(database, 'messages'),
  };
  for (const product of PRODUCTS) store.products.add(product, { listed: true });
  for (const promo of PROMOS) store.promos.add(promo);
  await Promise.all(ACCOUNTS.map((account) => store.customers.add(account)));
  return store;
}
