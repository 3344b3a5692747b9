import { expect, type APIRequestContext } from '@playwright/test';
import { addToCart } from '../../support/shop-api.ts';

/** Prices one product with a code, in pence, and takes it out again. */
export async function priceOf(
  request: APIRequestContext,
  product: string,
  code: string,
): Promise<number> {
  await addToCart(request, product);
  const response = await request.post('/api/cart/promo', { data: { code } });
  await expect(response).toBeOK();
  const { total } = (await response.json()) as { total: number };
  await request.delete(`/api/cart/items/${product}`);
  return total;
}
