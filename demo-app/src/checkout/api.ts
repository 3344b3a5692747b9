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

const POSTCODE = /^[A-Z]{1,2}\d[A-Z\d]? ?\d[A-Z]{2}$/;
const POSTCODE_RULE = 'Enter a postcode such as LA22 9AN.';
const anyPostcode = requiredText('Enter your postcode.').toUpperCase();

const Checkout = z.object({
  name: fullName,
  email: emailAddress,
  address: requiredText('Enter your street address.'),
  town: requiredText('Enter your town or city.'),
  postcode: anyPostcode.regex(POSTCODE, POSTCODE_RULE),
  cardNumber,
});

function checkoutSchema(): z.ZodType<z.output<typeof Checkout>> {
  const optional = z.string().trim().toUpperCase().default('');
  if (hasBug('postcode-unchecked'))
    return Checkout.extend({ postcode: z.string().default('') });
  if (hasBug('postcode-any-text'))
    return Checkout.extend({ postcode: anyPostcode });
  if (hasBug('postcode-optional')) {
    const postcode = optional.refine(
      (text) => !text || POSTCODE.test(text),
      POSTCODE_RULE,
    );
    return Checkout.extend({ postcode });
  }
  return Checkout;
}

function priceOf({ subtotal, discount, delivery, total }: Cart): Price {
  return { subtotal, discount, delivery, total };
}

export const checkoutApi = new Hono<ShopEnv>();

checkoutApi.get('/api/delivery-quote', (c) => {
  const quote = priceOf(cartOf(c.var));
  if (hasBug('quote-penny-short') && quote.total > 0) quote.total -= 1;
  return c.json(quote);
});

checkoutApi.post('/api/orders', async (c, next) => {
  await next();
  if (!c.res.ok && hasBug('refusal-empties-cart'))
    c.var.store.carts.empty(c.var.session.id);
});

checkoutApi.post('/api/orders', async (c) => {
  const { store, session } = c.var;
  const { cardNumber: card, ...recipient } = validate(
    checkoutSchema(),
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
