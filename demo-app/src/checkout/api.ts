import { Hono } from 'hono';
import { z } from 'zod';
import { type Cart, cartOf } from '../cart/cart.ts';
import { hasBug } from '../conditions/current.ts';
import {
  emailAddress,
  fullName,
  readJson,
  requiredText,
  validate,
} from '../http/input.ts';
import { Refusal } from '../http/refusal.ts';
import type { ShopEnv } from '../http/visit.ts';
import { type Price, priceOrder } from '../pricing.ts';
import {
  cardNumber,
  charge,
  recordCharge,
  withCardOfToken,
} from './payment.ts';

const Checkout = z.object({
  name: fullName,
  email: emailAddress,
  address: requiredText('Enter your street address.'),
  town: requiredText('Enter your town or city.'),
  postcode: requiredText('Enter your postcode.')
    .toUpperCase()
    .regex(
      /^[A-Z]{1,2}\d[A-Z\d]? ?\d[A-Z]{2}$/,
      'Enter a postcode such as LA22 9AN.',
    ),
  cardNumber,
});
const LaxCheckout = Checkout.extend({ postcode: z.string().default('') });

function priceOf({ subtotal, discount, delivery, total }: Cart): Price {
  return { subtotal, discount, delivery, total };
}

export const checkoutApi = new Hono<ShopEnv>();

checkoutApi.get('/api/delivery-quote', (c) => c.json(priceOf(cartOf(c.var))));

checkoutApi.post('/api/orders', async (c) => {
  const { store, session } = c.var;
  const schema = hasBug('postcode-unchecked') ? LaxCheckout : Checkout;
  const { cardNumber: card, ...recipient } = validate(
    schema,
    withCardOfToken(c.var, await readJson(c)),
  );

  // Nothing is awaited from here on, so one cart cannot become two orders.
  const cart = cartOf(c.var);
  if (cart.count === 0) throw new Refusal(409, 'Your cart is empty.');
  charge(card);

  const { lines, promoCode, subtotal } = cart;
  if (hasBug('order-drops-line') && lines.length > 1) lines.pop();
  const price = hasBug('order-ignores-promo')
    ? priceOrder(subtotal)
    : priceOf(cart);
  const order = store.orders.add(
    { sessionId: session.id, customerId: session.customerId },
    {
      placedAt: new Date().toISOString(),
      recipient,
      lines,
      promoCode,
      ...price,
    },
  );
  recordCharge(store, order);
  if (!hasBug('cart-kept-after-order')) store.carts.empty(session.id);
  return c.json(order, 201);
});
