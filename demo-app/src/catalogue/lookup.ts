/** Finding products: by slug, by category and by search. */
import { hasBug } from '../conditions/current.ts';
import { Refusal } from '../http/refusal.ts';
import { CATEGORIES, type Product } from '../storage/products.ts';
import type { Store } from '../storage/store.ts';

export function requireProduct(store: Store, slug: string): Product {
  const product = store.products.find(slug);
  if (!product) throw new Refusal(404, `We have no product called "${slug}".`);
  return product;
}

/** Without a category, everything that is listed. */
export function inCategory(store: Store, name: string | undefined): Product[] {
  if (!name) return store.products.listed();
  const category = CATEGORIES.find(
    (each) => each.toLowerCase() === name.toLowerCase(),
  );
  if (!category)
    throw new Refusal(404, `We have no category called "${name}".`);
  return store.products.listed().filter((each) => each.category === category);
}

/** Products whose name or category holds every word of the query. */
export function search(store: Store, query: string): Product[] {
  const fold = (text: string) =>
    hasBug('search-case-sensitive') ? text : text.toLowerCase();
  const words = fold(query).match(/\S+/g);
  if (!words) return [];
  const listed = store.products.listed();
  const found = listed.filter(({ name, category }) => {
    const text = fold(`${name} ${category}`);
    return words.every((word) => text.includes(word));
  });
  if (found.length === 0 && hasBug('search-never-empty')) return listed;
  if (hasBug('search-wrong-products')) {
    const others = listed.filter((product) => !found.includes(product));
    return [...others, ...found].slice(0, found.length);
  }
  return found;
}
