/** Every route here answers with the whole cart. */
import { Hono } from 'hono';
import { z } from 'zod';
import { requireProduct } from '../catalogue/lookup.ts';
import { hasBug } from '../conditions/current.ts';
import { readJson, requiredText, validate } from '../http/input.ts';
import { Refusal } from '../http/refusal.ts';
import type { ShopEnv, Visit } from '../http/visit.ts';
import { cartOf, hasExpired, MOST_PER_LINE } from './cart.ts';

const QUANTITY_RULE = `Choose a quantity from 1 to ${MOST_PER_LINE}.`;
const quantity = z
  .int(QUANTITY_RULE)
  .min(1, QUANTITY_RULE)
  .max(MOST_PER_LINE, QUANTITY_RULE);

const NewLine = z.object({
  slug: requiredText('Name a product by its slug.'),
  quantity: quantity.default(1),
});
const LineChange = z.object({ quantity });
const PromoEntry = z.object({
  code: requiredText('Enter a promo code.').toUpperCase(),
});

function quantityHeld({ store, session }: Visit, slug: string): number {
  const lines = store.carts.lines(session.id);
  return lines.find((line) => line.slug === slug)?.quantity ?? 0;
}

export const cartApi = new Hono<ShopEnv>();

cartApi.get('/api/cart', (c) => c.json(cartOf(c.var)));

cartApi.post('/api/cart/items', async (c) => {
  const { store, session } = c.var;
  const line = validate(NewLine, await readJson(c));
  const { slug, name, inStock } = requireProduct(store, line.slug);
  if (!inStock) throw new Refusal(409, `${name} is out of stock.`);

  const held = hasBug('add-replaces-quantity') ? 0 : quantityHeld(c.var, slug);
  if (held + line.quantity > MOST_PER_LINE) {
    throw new Refusal(409, `You can buy at most ${MOST_PER_LINE} of one item.`);
  }
  store.carts.setQuantity(session.id, slug, held + line.quantity);
  return c.json(cartOf(c.var));
});

cartApi.patch('/api/cart/items/:slug', async (c) => {
  const slug = c.req.param('slug');
  const change = validate(LineChange, await readJson(c));
  if (!quantityHeld(c.var, slug))
    throw new Refusal(404, 'That item is not in your cart.');
  c.var.store.carts.setQuantity(c.var.session.id, slug, change.quantity);
  return c.json(cartOf(c.var));
});

cartApi.delete('/api/cart/items/:slug', (c) => {
  const { store, session } = c.var;
  if (!hasBug('remove-ignored'))
    store.carts.remove(session.id, c.req.param('slug'));
  if (hasBug('remove-clears-cart')) store.carts.empty(session.id);
  return c.json(cartOf(c.var));
});

cartApi.post('/api/cart/promo', async (c) => {
  const { store, session } = c.var;
  const { code } = validate(PromoEntry, await readJson(c));
  const promo = store.promos.find(code);
  if (!promo) throw new Refusal(422, 'We do not recognise that code.');
  if (hasExpired(promo)) throw new Refusal(422, 'That code has expired.');
  store.carts.setPromo(session.id, code);
  return c.json(cartOf(c.var));
});

cartApi.delete('/api/cart/promo', (c) => {
  c.var.store.carts.setPromo(c.var.session.id, null);
  return c.json(cartOf(c.var));
});
