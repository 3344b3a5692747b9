/** The challenges, easiest first. Lessons and links rely on their ids. */
import type { PageId } from './pages.ts';

export interface Challenge {
  id: string;
  title: string;
  page: PageId;
  task: string;
  /** Selects what is right, in both designs, without marking the page. */
  target: string;
  hint: string;
  answer: string;
}

const SOLD_OUT_CARD = 'li:has(a[href="/products/storm-tent"])';

export const CHALLENGES: readonly Challenge[] = [
  {
    id: 'search-button',
    title: 'Role and name',
    page: 'catalogue',
    task: 'Find the button that starts a search.',
    target: 'form[role=search] button',
    hint: 'Each line of the accessibility tree gives a role and then a name. Which line is this button, and how would you hand both to getByRole()?',
    answer: "page.getByRole('button', { name: 'Search' })",
  },
  {
    id: 'postcode-field',
    title: 'A field by its label',
    page: 'checkout',
    task: 'Find the field in which a customer types their postcode.',
    target: 'input[name=postcode]',
    hint: 'How does a customer know which field it is? getByText() finds those words; another method finds the field that they label.',
    answer: "page.getByLabel('Postcode')",
  },
  {
    id: 'product-picture',
    title: 'A picture',
    page: 'product',
    task: 'Find the drawing of the tent.',
    target: 'main img',
    hint: 'What would a screen reader say in place of the drawing? The accessibility tree shows it.',
    answer: "page.getByAltText('Drawing of the Ridgeline Tent')",
  },
  {
    id: 'checkout-alert',
    title: 'A role alone',
    page: 'checkout',
    task: 'Find the message at the top of the form, in a way that would still work if its words changed.',
    target: 'form [role=alert]',
    hint: 'A message that must be announced at once has a role of its own. Does anything else on the page have it?',
    answer: "page.getByRole('alert')",
  },
  {
    id: 'sign-in-button',
    title: 'Strictness',
    page: 'sign-in',
    task: 'Several things here say “Sign in”. Find only the one that sends the form.',
    target: 'main form button',
    hint: "Try getByText('Sign in') and read the error. The matches share their words, so what sets them apart?",
    answer: "page.getByRole('button', { name: 'Sign in' })",
  },
  {
    id: 'total-label',
    title: 'Exact text',
    page: 'cart',
    task: 'Find the word “Total” in the order summary, and not “Subtotal”.',
    target: 'dt:has(+ [data-testid=total])',
    hint: 'Text matches in part and in any case, unless you say otherwise. Which option says so?',
    answer: "page.getByText('Total', { exact: true })",
  },
  {
    id: 'cart-total',
    title: 'A test id',
    page: 'cart',
    task: 'Find the amount beside “Total”, without using the amount itself.',
    target: 'dd[data-price=total]',
    hint: "The amount has no name, and its text is what a test would check. Try locator('dd') and read what Playwright says of each: what did the developers leave for you?",
    answer: "page.getByTestId('total')",
  },
  {
    id: 'disabled-button',
    title: 'By state',
    page: 'catalogue',
    task: 'Find the one button that cannot be pressed.',
    target: 'button[disabled]',
    hint: 'The accessibility tree shows states in square brackets. Could getByRole() take one as an option?',
    answer: "page.getByRole('button', { disabled: true })",
  },
  {
    id: 'cart-line-remove',
    title: 'One line of many',
    page: 'cart',
    task: 'Find the Remove button of the Pocket Stove.',
    target: 'li:has(a[href="/products/pocket-stove"]) button',
    hint: 'The three buttons look alike, and their order may change. Are their names alike in the accessibility tree?',
    answer: "page.getByRole('button', { name: 'Remove Pocket Stove' })",
  },
  {
    id: 'tent-links',
    title: 'A pattern',
    page: 'catalogue',
    task: 'Find the links to all four tents, but not the link to the Tents category.',
    target: 'a[href$="-tent"]',
    hint: 'A name can be a regular expression. How do the four names end?',
    answer: "page.getByRole('link', { name: /Tent$/ })",
  },
  {
    id: 'add-named-tent',
    title: 'Filter, then chain',
    page: 'catalogue',
    task: 'Find the Add to cart button of the Solo Tent.',
    target: 'li:has(a[href="/products/solo-tent"]) button',
    hint: 'These buttons all have one name. Can you first find the list item that has the tent’s name in it, with filter(), and then look inside that?',
    answer:
      "page.getByRole('listitem').filter({ hasText: 'Solo Tent' }).getByRole('button', { name: 'Add to cart' })",
  },
  {
    id: 'cart-line-quantity',
    title: 'A field within a line',
    page: 'cart',
    task: 'Find the quantity menu of the Enamel Mug.',
    target: 'li:has(a[href="/products/enamel-mug"]) select',
    hint: 'Every menu has the same label. What surrounds both this menu and the mug’s name?',
    answer:
      "page.getByRole('listitem').filter({ hasText: 'Enamel Mug' }).getByLabel('Quantity')",
  },
  {
    id: 'sold-out-price',
    title: 'By what it holds',
    page: 'catalogue',
    task: 'Find the price of whichever product is out of stock, without naming the product.',
    target: `${SOLD_OUT_CARD} p`,
    hint: 'The has option of filter() takes another locator. What does this card hold that no other does? Prices have the test id “price”.',
    answer:
      "page.getByRole('listitem').filter({ has: page.getByRole('button', { name: 'Out of stock' }) }).getByTestId('price')",
  },
  {
    id: 'tents-in-stock',
    title: 'By what it lacks',
    page: 'catalogue',
    task: 'Find the list items of the three tents that can be bought.',
    target: `li:has(a[href$="-tent"]):not(${SOLD_OUT_CARD})`,
    hint: 'Filters can follow one another, and each has an opposite. Which cards would you keep first, and which would you then drop?',
    answer:
      "page.getByRole('listitem').filter({ hasText: 'Tent' }).filter({ hasNot: page.getByRole('button', { disabled: true }) })",
  },
];
