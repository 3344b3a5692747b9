/** The short names by which requests can be delayed. */

/** The first pattern to match `METHOD /path` names the request. */
const NAMED = [
  ['promo', /^\w+ \/api\/cart\/promo$/, 'applying or removing a promo code'],
  ['cart', /^\w+ \/api\/cart\b/, 'reading or changing the cart'],
  ['search', /^GET \/api\/search$/, 'search suggestions'],
  ['products', /^GET \/api\/products\b/, 'reading products from the API'],
  ['quote', /^GET \/api\/delivery-quote$/, 'the delivery quote'],
  ['checkout', /^POST \/api\/orders$/, 'placing an order'],
  ['orders', /^GET \/api\/orders\b/, 'reading orders from the API'],
  ['profile', /^GET \/api\/profile$/, 'loading the profile'],
  ['profile-save', /^PUT \/api\/profile$/, 'saving the profile'],
  ['sign-in', /^POST \/(api\/session|sign-in)$/, 'signing in'],
  ['api', /^\w+ \/api\//, 'every API call that has no delay of its own'],
  ['page', /^GET /, 'loading any page'],
] as const;

export type Endpoint = (typeof NAMED)[number][0];

export const ENDPOINTS = NAMED.map(([name, , covers]) => ({ name, covers }));

export function endpointOf(method: string, path: string): Endpoint | undefined {
  return NAMED.find(([, pattern]) => pattern.test(`${method} ${path}`))?.[0];
}
