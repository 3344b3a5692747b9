/** What an order costs. Every amount is a whole number of pence. */
import { hasBug } from './conditions/current.ts';

export const DELIVERY_FEE = 495;
export const FREE_DELIVERY_FROM = 100_00;

export interface Price {
  subtotal: number;
  discount: number;
  delivery: number;
  total: number;
}

// #region price-order
/** Delivery is free from £100, counted after the discount. In pence. */
export function priceOrder(subtotal: number, percentOff = 0): Price {
  const discount = discountOn(subtotal, percentOff);
  const goods = subtotal - discount;
  const delivery = earnsFreeDelivery(goods) ? 0 : DELIVERY_FEE;
  return { subtotal, discount, delivery, total: goods + delivery };
}
// #endregion

export function subtotalOf(
  lines: readonly { price: number; quantity: number }[],
): number {
  const counted = (quantity: number) =>
    hasBug('quantity-ignored') ? 1 : quantity;
  return lines.reduce(
    (sum, line) => sum + line.price * counted(line.quantity),
    0,
  );
}

/** Rounds to the nearest penny; half a penny goes to the customer. */
function discountOn(amount: number, percentOff: number): number {
  const round = hasBug('discount-rounds-down') ? Math.floor : Math.round;
  const off = (pence: number) => round((pence * percentOff) / 100);
  const discount = off(amount);
  if (hasBug('discount-twice')) return discount + off(amount - discount);
  if (hasBug('discount-penny-short')) return Math.max(0, discount - 1);
  return discount;
}

function earnsFreeDelivery(goods: number): boolean {
  if (hasBug('threshold-off-by-one')) return goods > FREE_DELIVERY_FROM;
  return goods >= FREE_DELIVERY_FROM;
}
