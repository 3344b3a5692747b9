/** A customer's own orders, for their account page and for the API. */
import { hasBug } from '../conditions/current.ts';
import type { Customer } from '../storage/customers.ts';
import type { Order } from '../storage/orders.ts';
import type { Store } from '../storage/store.ts';

function withNextNumber(order: Order): Order {
  const number = order.number.replace(/\d+/, (digits) =>
    String(Number(digits) + 1),
  );
  return { ...order, number };
}

export function historyOf(store: Store, customer: Customer): Order[] {
  const orders = store.orders.ofCustomer(customer.id);
  if (hasBug('history-repeats-order'))
    return orders.flatMap((order) => [order, order]);
  return hasBug('history-wrong-number') ? orders.map(withNextNumber) : orders;
}
