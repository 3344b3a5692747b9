import { randomUUID } from 'node:crypto';
import { expect, test } from '@playwright/test';
import { addToCart, placeOrder } from '../../support/shop-api.ts';

const attempts = [
  { title: 'a first attempt', earlier: [] },
  { title: 'a retry with the same address', earlier: ['buyer'] },
  { title: 'a retry with a new address', earlier: ['other'] },
];

for (const { title, earlier } of attempts) {
  test(`charges once on ${title}`, async ({ request }) => {
    const id = randomUUID();
    for (const name of earlier) {
      await addToCart(request, 'daypack');
      await placeOrder(request, { email: `${name}-${id}@example.com` });
    }

    await addToCart(request, 'daypack');
    const email = `buyer-${id}@example.com`;
    const order = await placeOrder(request, { email });

    const charges = await request.get(`/api/orders/${order.number}/charges`);
    expect(await charges.json()).toHaveLength(1);
  });
}
