/** A pretend card processor. It takes test numbers only. */
import { z } from 'zod';
import { hasBug } from '../conditions/current.ts';
import { requiredText } from '../http/input.ts';
import { Refusal } from '../http/refusal.ts';
import type { Visit } from '../http/visit.ts';
import type { Order } from '../storage/orders.ts';
import type { Store } from '../storage/store.ts';

const ACCEPTED = '4242424242424242';
const DECLINED = '4000000000000002';

export const cardNumber = requiredText('Enter your card number.')
  .transform((number) => number.replaceAll(' ', ''))
  .pipe(z.enum([ACCEPTED, DECLINED], 'Use one of the test card numbers.'));

export function charge(card: string): void {
  const isDeclined =
    card === DECLINED
      ? !hasBug('declined-card-accepted')
      : hasBug('good-card-declined');
  if (isDeclined) throw new Refusal(402, 'Your card was declined.');
}

const Tokenised = z.looseObject({ cardToken: z.string() });

/** A checkout may send a token from the payment frame in place of a card. */
export function withCardOfToken(
  { store, session }: Visit,
  body: unknown,
): unknown {
  const { data } = Tokenised.safeParse(body);
  if (!data) return body;
  const token = store.cardTokens
    .of(session.id)
    .find(({ id }) => id === data.cardToken);
  if (!token) throw new Refusal(422, 'Confirm your card with CairnPay first.');
  return { ...data, cardNumber: token.card };
}

export function recordCharge(store: Store, order: Order): void {
  const { email } = order.recipient;
  const isFirst = store.charges.of(email).length === 0;
  const amount = order.total + (hasBug('charge-too-high') ? 1 : 0);
  const entry = { order: order.number, amount };
  store.charges.add(email, entry);
  if (isFirst && hasBug('double-charge')) store.charges.add(email, entry);
}
