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
  ['reviews', /^\w+ \/api\/reviews\b/, 'reading or posting reviews'],
  [
    'listings',
    /^\w+ \/api\/admin\/listings\b/,
    'saving, renaming or deleting a product',
  ],
  [
    'export',
    /^GET \/(admin\/orders\.csv|orders\/.+\/invoice)$/,
    'an invoice or the CSV export',
  ],
  ['upload', /^POST \/api\/returns$/, 'sending a return request'],
  ['tracking', /^GET \/api\/tracking\b/, 'opening the stream of order updates'],
  ['socket', /^GET \/api\/chat\b/, 'opening the chat socket'],
  ['towns', /^GET \/api\/towns$/, 'town suggestions'],
  ['map', /^GET \/api\/stores$/, 'the stores on the map'],
  [
    'weather',
    /^GET \/api\/report\/weather$/,
    'the weather in the trail report',
  ],
  ['paths', /^GET \/api\/report\/paths$/, 'the paths in the trail report'],
  ['huts', /^GET \/api\/report\/huts$/, 'the huts in the trail report'],
  ['wind', /^GET \/api\/report\/wind$/, 'each poll of the wind'],
  ['tips', /^GET \/api\/tips$/, 'the tips in the field guide'],
  ['cairnpay', /^\w+ \/vendor\/cairnpay\//, 'the payment frame and its tokens'],
  ['trailpass', /^\w+ \/vendor\/trailpass\//, 'the sign-in popup'],
  [
    'analytics',
    /^\w+ \/vendor\/peakmetrics\//,
    'the analytics script and its beacon',
  ],
  ['api', /^\w+ \/api\//, 'every API call that has no delay of its own'],
  ['page', /^GET /, 'loading any page'],
] as const;

export type Endpoint = (typeof NAMED)[number][0];

export const ENDPOINTS = NAMED.map(([name, , covers]) => ({ name, covers }));

export function endpointOf(method: string, path: string): Endpoint | undefined {
  return NAMED.find(([, pattern]) => pattern.test(`${method} ${path}`))?.[0];
}
