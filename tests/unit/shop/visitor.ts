/** Talks to a shop through its fetch handler, keeping cookies as a browser does. */
import { randomUUID } from 'node:crypto';
import { createShop } from '../../../demo-app/src/shop.ts';

const shop = await createShop();

export const ORIGIN = 'http://127.0.0.1';
export const ROBIN = { email: 'robin@example.com', password: 'trail-mix-42' };
export const ADMIN = { email: 'admin@example.com', password: 'summit-key-42' };
export const DETAILS = {
  name: 'Sam Walker',
  email: 'sam@example.com',
  address: '1 Fell Road',
  town: 'Ambleside',
  postcode: 'LA22 9AN',
  cardNumber: '4242 4242 4242 4242',
};

export class Visitor {
  cookies = new Map();
  headers;

  constructor(conditions = '', headers = {}) {
    this.headers = { 'x-switchback-conditions': conditions, ...headers };
  }

  async send(method, path, data?) {
    const cookie = [...this.cookies].map((pair) => pair.join('=')).join('; ');
    const asItIs = data instanceof URLSearchParams || typeof data === 'string';
    const response = await shop.fetch(
      new Request(ORIGIN + path, {
        method,
        headers: { cookie, ...this.headers },
        body: asItIs ? data : JSON.stringify(data),
      }),
    );
    for (const line of response.headers.getSetCookie()) {
      const [, name, value] = /^([^=]+)=([^;]*)/.exec(line);
      this.cookies.set(name, value);
    }
    const { status, headers } = response;
    const isJson = headers.get('content-type')?.includes('json');
    return {
      status,
      headers,
      body: await response[isJson ? 'json' : 'text'](),
    };
  }

  get = (path) => this.send('GET', path);
  post = (path, data?) => this.send('POST', path, data);
  submit = (path, fields) => this.post(path, new URLSearchParams(fields));
  add = (slug, quantity?) => this.post('/api/cart/items', { slug, quantity });
  apply = (code) => this.post('/api/cart/promo', { code });
  signIn = (account) => this.post('/api/session', account);
  cart = async () => (await this.get('/api/cart')).body;

  async order(changes = {}) {
    await this.add('daypack');
    return this.post('/api/orders', { ...DETAILS, ...changes });
  }

  async join(changes = {}) {
    const account = {
      name: 'Sam Walker',
      email: `${randomUUID()}@example.com`,
      password: 'long-way-up',
      ...changes,
    };
    await this.post('/api/customers', account);
    await this.signIn(account);
    return account;
  }
}
