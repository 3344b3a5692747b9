/**
 * Makes test data through the shop's API. Pass `page.request` to share the
 * page's cookies, and so its cart and its sign-in.
 */
import { randomUUID } from 'node:crypto';
import type { APIRequestContext } from '@playwright/test';
import type { Cart } from '../../demo-app/src/cart/cart.ts';
import type { Order, Recipient } from '../../demo-app/src/storage/orders.ts';
import type { Product } from '../../demo-app/src/storage/products.ts';
import type { Promo } from '../../demo-app/src/storage/promos.ts';

export interface Account {
  name: string;
  email: string;
  password: string;
}

export const ADMIN = { email: 'admin@example.com', password: 'summit-key-42' };

/** Acts as the admin for one request, without signing anyone in or out. */
const AS_ADMIN = {
  authorization: `Basic ${btoa(`${ADMIN.email}:${ADMIN.password}`)}`,
};

/** Registers a customer that no other test knows. Does not sign in. */
export async function createCustomer(
  request: APIRequestContext,
  details: Partial<Account> = {},
): Promise<Account> {
  const account = {
    name: 'Sam Walker',
    email: `sam-${randomUUID()}@example.com`,
    password: 'long-way-up',
    ...details,
  };
  await post(request, '/api/customers', account);
  return account;
}

export async function signIn(
  request: APIRequestContext,
  { email, password }: Pick<Account, 'email' | 'password'>,
): Promise<void> {
  await post(request, '/api/session', { email, password });
}

export function addToCart(
  request: APIRequestContext,
  slug: string,
  quantity = 1,
): Promise<Cart> {
  return post(request, '/api/cart/items', { slug, quantity });
}

/** The shop makes up a unique code unless you give one. */
export function createPromo(
  request: APIRequestContext,
  promo: Partial<Promo> & { percentOff: number },
): Promise<Promo> {
  return post(request, '/api/admin/promos', promo, AS_ADMIN);
}

/** The product has a page and can be bought, but is in no list or search. */
export function createProduct(
  request: APIRequestContext,
  product: Partial<Omit<Product, 'image'>> & { name: string; price: number },
): Promise<Product> {
  return post(request, '/api/admin/products', product, AS_ADMIN);
}

/** Buys whatever is in the cart, under an email address of its own. */
export function placeOrder(
  request: APIRequestContext,
  recipient: Partial<Recipient> = {},
): Promise<Order> {
  return post(request, '/api/orders', {
    name: 'Sam Walker',
    email: `sam-${randomUUID()}@example.com`,
    address: '1 Fell Road',
    town: 'Ambleside',
    postcode: 'LA22 9AN',
    cardNumber: '4242 4242 4242 4242',
    ...recipient,
  });
}

/** Moves an order on by one stage, as the warehouse would. */
export function advanceOrder(
  request: APIRequestContext,
  number: string,
): Promise<{ stage: string }> {
  return post(request, `/api/admin/orders/${number}/advance`, {}, AS_ADMIN);
}

/** Closes every socket in a chat room from the server's side. */
export function dropChat(
  request: APIRequestContext,
  room: string,
): Promise<{ dropped: number }> {
  return post(request, `/api/admin/chat/${room}/drop`, {}, AS_ADMIN);
}

async function post<Result>(
  request: APIRequestContext,
  path: string,
  data: object,
  headers?: Record<string, string>,
): Promise<Result> {
  const response = await request.post(path, { data, headers });
  if (!response.ok()) {
    const reason = await response.text();
    throw new Error(`POST ${path} answered ${response.status()}: ${reason}`);
  }
  return (await response.json()) as Result;
}
