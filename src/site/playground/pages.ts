/** The pages that examples/playground/capture.spec.ts captures. */
export const PAGES = {
  catalogue: 'Catalogue',
  product: 'Product',
  cart: 'Cart',
  checkout: 'Checkout, with errors',
  'sign-in': 'Sign in',
};
export type PageId = keyof typeof PAGES;
export const PAGE_IDS = Object.keys(PAGES) as PageId[];

export type Design = 'original' | 'redesigned';

/** What a built page tells the playground's script. */
export interface Setup {
  /** The address of the engine's module. */
  engine: string;
  /** The address of each capture. */
  captures: Record<PageId, Record<Design, string>>;
  page: PageId;
  challenge?: string;
  locator: string;
  /** On its own page, the reader picks the challenge and the URL keeps it. */
  standalone: boolean;
}
