// The server imports this too, so that both sides write a price the same way.

/** @param {number} pence */
export function money(pence) {
  return `£${(pence / 100).toFixed(2).replace(/\B(?=(\d{3})+\.)/g, ',')}`;
}

/**
 * @param {import('../../src/pricing.ts').Price} price
 * @returns {Record<keyof import('../../src/pricing.ts').Price, string>}
 */
export function describePrice({ subtotal, discount, delivery, total }) {
  return {
    subtotal: money(subtotal),
    discount: `-${money(discount)}`,
    delivery: delivery === 0 ? 'Free' : money(delivery),
    total: money(total),
  };
}
