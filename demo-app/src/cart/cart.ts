/** A session's cart with its price. */
import { hasBug } from '../conditions/current.ts';
import type { Visit } from '../http/visit.ts';
import { type Price, priceOrder, subtotalOf } from '../pricing.ts';
import type { CartLine } from '../storage/carts.ts';
import type { Promo } from '../storage/promos.ts';

export const MOST_PER_LINE = 10;

export interface Cart extends Price {
  lines: CartLine[];
  count: number;
  promoCode: string | null;
}

const NOTHING: Price = { subtotal: 0, discount: 0, delivery: 0, total: 0 };

export function countItems(lines: readonly CartLine[]): number {
  return lines.reduce((count, line) => count + line.quantity, 0);
}

export function hasExpired({ expiresAt }: Promo): boolean {
  if (hasBug('expired-promo-accepted')) return false;
  return expiresAt !== null && Date.parse(expiresAt) <= Date.now();
}

function priceLines(lines: readonly CartLine[], percentOff?: number): Price {
  const price = priceOrder(subtotalOf(lines), percentOff);
  if (!hasBug('threshold-before-discount')) return price;
  const { delivery } = priceOrder(price.subtotal);
  return { ...price, delivery, total: price.total - price.delivery + delivery };
}

export function cartOf({ store, session }: Visit): Cart {
  const lines = store.carts.lines(session.id);
  // A code can run out while it sits in a cart.
  const entered = store.carts.promo(session.id);
  const promo = entered && !hasExpired(entered) ? entered : undefined;
  const percentOff = hasBug('promo-forgotten') ? 0 : promo?.percentOff;
  return {
    lines,
    count: countItems(lines),
    promoCode: promo?.code ?? null,
    ...(lines.length ? priceLines(lines, percentOff) : NOTHING),
  };
}
