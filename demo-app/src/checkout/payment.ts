/** A pretend card processor. It takes test numbers only, and stores none. */
import { z } from 'zod';
import { hasBug } from '../conditions/current.ts';
import { requiredText } from '../http/input.ts';
import { Refusal } from '../http/refusal.ts';

const ACCEPTED = '4242424242424242';
const DECLINED = '4000000000000002';

export const cardNumber = requiredText('Enter your card number.')
  .transform((number) => number.replaceAll(' ', ''))
  .pipe(z.enum([ACCEPTED, DECLINED], 'Use one of the test card numbers.'));

export function charge(card: string): void {
  if (card === DECLINED && !hasBug('declined-card-accepted')) {
    throw new Refusal(402, 'Your card was declined.');
  }
}
