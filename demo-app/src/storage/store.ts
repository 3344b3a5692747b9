/** The one way in to storage. No SQL lives outside this folder. */
import { Carts } from './carts.ts';
import { Customers } from './customers.ts';
import { Database } from './database.ts';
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
}

export async function openStore(): Promise<Store> {
  const database = new Database();
  const store = {
    products: new Products(database),
    promos: new Promos(database),
    customers: new Customers(database),
    sessions: new Sessions(database),
    carts: new Carts(database),
    orders: new Orders(database),
  };
  for (const product of PRODUCTS) store.products.add(product, { listed: true });
  for (const promo of PROMOS) store.promos.add(promo);
  await Promise.all(ACCOUNTS.map((account) => store.customers.add(account)));
  return store;
}
