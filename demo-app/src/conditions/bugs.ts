/** The seeded bugs. Each is consulted in exactly one place in the shop. */
export interface Bug {
  name: string;
  /** The lowest layer at which a test can see it. */
  layer: 'unit' | 'api' | 'browser';
  description: string;
  /** What a customer would suffer, without giving away the cause. */
  harm: string;
}

export const BUGS = [
  {
    name: 'discount-twice',
    layer: 'unit',
    description: 'The promo discount is applied twice.',
    harm: 'A customer with a promo code is charged a different price from the one promised.',
  },
  {
    name: 'threshold-off-by-one',
    layer: 'unit',
    description: 'Delivery is free only above £100, not at exactly £100.',
    harm: 'A customer who spends just enough for free delivery still pays for it.',
  },
  {
    name: 'discount-rounds-down',
    layer: 'unit',
    description: 'The discount is rounded down, not to the nearest penny.',
    harm: 'A customer with a promo code is sometimes overcharged by a penny.',
  },
  {
    name: 'quantity-ignored',
    layer: 'unit',
    description: 'The subtotal counts each line once, whatever its quantity.',
    harm: 'A customer who buys several of one thing sees a bill that does not add up.',
  },
  {
    name: 'promo-forgotten',
    layer: 'api',
    description:
      'The cart accepts a promo code but does not pass it to the pricing rule.',
    harm: 'A customer is told that a code was applied and still pays full price.',
  },
  {
    name: 'expired-promo-accepted',
    layer: 'api',
    description: 'The expiry date of a promo code is not checked.',
    harm: 'A customer is promised an offer that has ended.',
  },
  {
    name: 'add-replaces-quantity',
    layer: 'api',
    description: 'Adding a product again replaces its quantity.',
    harm: 'A customer who adds the same thing twice gets only one.',
  },
  {
    name: 'remove-clears-cart',
    layer: 'api',
    description: 'Removing one line removes them all.',
    harm: 'A customer who changes their mind about one thing loses the whole cart.',
  },
  {
    name: 'stale-total',
    layer: 'browser',
    description: 'The cart page does not redraw its total after a change.',
    harm: 'A customer sees one total in the cart and is charged another.',
  },
  {
    name: 'apply-not-wired',
    layer: 'browser',
    description: 'The promo form has no handler, so Apply does nothing.',
    harm: 'A customer cannot use a promo code.',
  },
  {
    name: 'stale-cart-count',
    layer: 'browser',
    description: 'The count in the header is not redrawn after a change.',
    harm: 'A customer thinks that nothing was added, and adds it again.',
  },
  {
    name: 'postcode-unchecked',
    layer: 'api',
    description: 'Checkout accepts any postcode, or none.',
    harm: 'A customer pays for a parcel that cannot be delivered.',
  },
  {
    name: 'declined-card-accepted',
    layer: 'api',
    description: 'A declined payment still makes an order.',
    harm: 'A customer whose payment failed waits for a parcel that never comes.',
  },
  {
    name: 'order-ignores-promo',
    layer: 'api',
    description: 'The order is priced again without its promo code.',
    harm: 'A customer is charged more than the checkout showed.',
  },
  {
    name: 'order-drops-line',
    layer: 'api',
    description: 'An order of several lines is saved without its last one.',
    harm: 'A customer pays for something that is missing from the parcel.',
  },
  {
    name: 'cart-kept-after-order',
    layer: 'api',
    description: 'The cart is not emptied by an order.',
    harm: 'A customer who comes back buys the same things again by accident.',
  },
  {
    name: 'search-case-sensitive',
    layer: 'api',
    description: 'Search tells capitals from small letters.',
    harm: 'A customer is told that the shop does not sell something that it does.',
  },
  {
    name: 'stale-suggestions',
    layer: 'browser',
    description: 'Suggestions show whichever response arrived last.',
    harm: 'A customer on a slow connection gets suggestions that do not fit what they typed.',
  },
  {
    name: 'profile-not-saved',
    layer: 'api',
    description: 'Saving the profile reports success and stores nothing.',
    harm: 'A customer finds their old details back on their next visit.',
  },
  {
    name: 'any-password',
    layer: 'api',
    description: 'Sign-in accepts any password for a known email address.',
    harm: 'A stranger can get into the account of any customer.',
  },
  {
    name: 'cart-lost-on-sign-in',
    layer: 'api',
    description: 'Signing in empties the cart.',
    harm: 'A customer who signs in halfway through shopping has to start again.',
  },
  {
    name: 'sign-out-keeps-session',
    layer: 'api',
    description: 'Signing out leaves the session signed in.',
    harm: 'The next person at a shared computer can use the account.',
  },
  {
    name: 'back-office-open',
    layer: 'api',
    description:
      'Admin routes check for a signed-in user, but not for the role.',
    harm: 'Any customer can read the names and addresses of all the others.',
  },
  {
    name: 'order-leak',
    layer: 'api',
    description: 'An order is shown to anyone who has its number.',
    harm: 'A stranger can see what a customer bought and where they live.',
  },
  {
    name: 'double-charge',
    layer: 'api',
    description: 'The first order from an email address is charged twice.',
    harm: 'A new customer pays twice for one parcel.',
  },
  {
    name: 'denied-page-leak',
    layer: 'api',
    description:
      'The back office refuses a customer, but its API lets them read.',
    harm: 'Any customer can read the orders of all the others.',
  },
  {
    name: 'reviews-drift',
    layer: 'api',
    description:
      'The reviews API sends "stars" where the page expects "rating".',
    harm: 'A customer cannot see how anyone rated a product.',
  },
  {
    name: 'card-overlap',
    layer: 'browser',
    description: 'The button of a product card lies over its price.',
    harm: 'A customer cannot read the prices in the catalogue.',
  },
  {
    name: 'unlabelled-quantity',
    layer: 'browser',
    description: 'The quantity on a product page has no label.',
    harm: 'A customer with a screen reader is not told what a control is for.',
  },
  {
    name: 'focus-lost',
    layer: 'browser',
    description: 'Closing the review drawer does not give focus back.',
    harm: 'A customer who uses a keyboard loses their place on the page.',
  },
  {
    name: 'page-error',
    layer: 'browser',
    description: 'Every page throws an uncaught error as it starts.',
    harm: 'A customer is served by a page whose script has failed unnoticed.',
  },
  {
    name: 'heavy-payload',
    layer: 'browser',
    description: 'Every page loads 1.4 MB of script that it never uses.',
    harm: 'A customer on a slow connection waits, and pays, for nothing.',
  },
  {
    name: 'layout-shift',
    layer: 'browser',
    description: 'A notice arrives late and pushes the page down.',
    harm: 'A customer taps the wrong thing as the page jumps.',
  },
  {
    name: 'discount-penny-short',
    layer: 'unit',
    description: 'The promo discount is one penny too small.',
    harm: 'A customer with a promo code pays slightly more than was promised.',
  },
  {
    name: 'threshold-before-discount',
    layer: 'api',
    description: 'Free delivery is decided before the discount is taken off.',
    harm: 'A customer is given free delivery that they have not earned.',
  },
  {
    name: 'remove-ignored',
    layer: 'api',
    description: 'Removing a line reports success and leaves it in the cart.',
    harm: 'A customer cannot get rid of something that they no longer want.',
  },
  {
    name: 'quote-penny-short',
    layer: 'api',
    description: 'The total of the delivery quote is one penny too small.',
    harm: 'A customer agrees to one amount at checkout and pays another.',
  },
  {
    name: 'postcode-optional',
    layer: 'api',
    description:
      'Checkout refuses a malformed postcode, but accepts none at all.',
    harm: 'A customer who forgets their postcode waits for a lost parcel.',
  },
  {
    name: 'postcode-any-text',
    layer: 'api',
    description: 'Checkout asks for a postcode, but accepts any text as one.',
    harm: 'A customer who mistypes their postcode waits for a lost parcel.',
  },
  {
    name: 'good-card-declined',
    layer: 'api',
    description: 'The card that should pay is declined.',
    harm: 'A customer with a good card has their order refused.',
  },
  {
    name: 'refusal-empties-cart',
    layer: 'api',
    description: 'An order that is refused empties the cart.',
    harm: 'A customer who makes a slip at checkout has to start again.',
  },
  {
    name: 'charge-too-high',
    layer: 'api',
    description:
      'The card is charged one penny more than the total of the order.',
    harm: 'A customer finds a different amount on their bank statement.',
  },
  {
    name: 'order-existence-leak',
    layer: 'api',
    description: "Someone else's order gets a 403, not a 404.",
    harm: 'A stranger can find out which order numbers are real.',
  },
  {
    name: 'history-repeats-order',
    layer: 'api',
    description: "A customer's history lists each order twice.",
    harm: 'A customer believes that they have ordered twice.',
  },
  {
    name: 'history-wrong-number',
    layer: 'api',
    description: "A customer's history gives each order the next one's number.",
    harm: 'A customer finds an order in their history that they never placed.',
  },
  {
    name: 'export-counts-lines',
    layer: 'api',
    description: "The CSV export counts an order's lines, not its units.",
    harm: 'The accounts team is told that fewer things were sold.',
  },
  {
    name: 'export-rounds-total',
    layer: 'api',
    description: 'The CSV export rounds each total to the nearest ten pence.',
    harm: 'The accounts team works from totals that are a few pence out.',
  },
  {
    name: 'search-never-empty',
    layer: 'api',
    description: 'A search that matches nothing gives every product.',
    harm: 'A customer hunts through the results for something that is not sold.',
  },
  {
    name: 'search-wrong-products',
    layer: 'api',
    description:
      'Search gives the right number of products, but the wrong ones.',
    harm: 'A customer is offered things that they did not search for.',
  },
  {
    name: 'refusal-signs-in',
    layer: 'api',
    description:
      'The API answers 401 to a wrong password, but signs the visitor in.',
    harm: 'A stranger who is told that the password is wrong gets in anyway.',
  },
  {
    name: 'wrong-password-400',
    layer: 'api',
    description: 'A wrong password gets a 400, not a 401.',
    harm: 'A customer who mistypes their password is not told that it was wrong.',
  },
  {
    name: 'first-add-uncounted',
    layer: 'browser',
    description: 'The count in the header misses the first item that is added.',
    harm: 'A customer sees no change in the header after their first click.',
  },
  {
    name: 'add-stuck-after-failure',
    layer: 'browser',
    description:
      'Once adding has failed, "Add to cart" does nothing in that tab.',
    harm: 'A customer whose connection dropped tries again, and nothing happens.',
  },
  {
    name: 'result-price-wrong',
    layer: 'browser',
    description: 'The page of search results shows each price £1 too low.',
    harm: 'A customer sees one price among the results and pays another.',
  },
  {
    name: 'unnamed-search-button',
    layer: 'browser',
    description: 'The search button in the header is an icon with no name.',
    harm: 'A customer with a screen reader meets a button that is only called "button".',
  },
  {
    name: 'decline-unreported',
    layer: 'browser',
    description:
      'The CairnPay checkout shows no message when an order is refused.',
    harm: 'A customer whose card was declined is not told so.',
  },
  {
    name: 'first-card-kept',
    layer: 'browser',
    description:
      'The CairnPay checkout keeps the first card that was confirmed.',
    harm: 'A customer who changes to a good card still cannot pay.',
  },
  {
    name: 'warns-only-once',
    layer: 'browser',
    description:
      'The Trail Club gives no second warning to a member who stayed.',
    harm: 'A member who chose to stay is later signed out with no warning.',
  },
  {
    name: 'timeout-late',
    layer: 'browser',
    description: 'The Trail Club signs out after 16 idle minutes, not 15.',
    harm: 'A member who has walked away stays signed in for longer than promised.',
  },
  {
    name: 'timeout-unexplained',
    layer: 'browser',
    description: 'The Trail Club does not say that a session timed out.',
    harm: 'A member comes back to find themselves signed out, and is not told why.',
  },
  {
    name: 'checkout-over-budget',
    layer: 'browser',
    description: 'The scripts of checkout come to a little over 50,000 bytes.',
    harm: 'A customer waits for a checkout that has crept just past its budget.',
  },
] as const satisfies readonly Bug[];

export type BugName = (typeof BUGS)[number]['name'];
