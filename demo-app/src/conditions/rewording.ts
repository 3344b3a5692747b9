/** The rewording: what a copywriter might do to the shop overnight. */
export const REWORDINGS: ReadonlyMap<string, string> = new Map([
  ['Add to cart', 'Put in basket'],
  ['Added {name} to your cart.', '{name} is in your basket.'],
  ['Cart', 'Basket'],
  ['Your cart', 'Your basket'],
  ['Your cart is empty.', 'Nothing in your basket yet.'],
  ['Cart updated.', 'Basket changed.'],
  ['Out of stock', 'Sold out'],
  ['Search', 'Find'],
  ['Search products', 'Find gear'],
  ['Quantity', 'How many'],
  ['Remove', 'Take out'],
  ['Promo code', 'Voucher'],
  ['Apply', 'Redeem'],
  ['Promo code {code} applied.', 'Voucher {code} redeemed.'],
  ['Delivery', 'Shipping'],
  ['Total', 'To pay'],
  ['Go to checkout', 'Continue to payment'],
  ['Checkout', 'Payment and address'],
  ['Full name', 'Your name'],
  ['Email', 'E-mail'],
  ['Postcode', 'Postal code'],
  ['Place order', 'Buy now'],
  ['Thank you for your order', 'It is on its way'],
  ['Sign in', 'Log in'],
  ['Sign out', 'Log out'],
  ['Create account', 'Join us'],
  ['Save profile', 'Update details'],
  ['Profile saved.', 'Details updated.'],
]);

/** The whole text between two tags, or of an attribute that people meet. */
const PHRASE =
  /(?<=>)[^<>]+(?=<)|(?<=\s(?:aria-label|placeholder|data-says-\w+)=")[^"]+/g;

export function reword(page: string, phrases = REWORDINGS): string {
  return page.replace(PHRASE, (text) => {
    const phrase = text.trim();
    const other = phrases.get(phrase.replace(/\s+/g, ' '));
    return other ? text.replace(phrase, other) : text;
  });
}
