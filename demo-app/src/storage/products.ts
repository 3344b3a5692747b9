import type { Database } from './database.ts';

export const CATEGORIES = [
  'Tents',
  'Sleeping',
  'Packs',
  'Cooking',
  'Accessories',
] as const;

export interface Product {
  slug: string;
  name: string;
  category: (typeof CATEGORIES)[number];
  description: string;
  /** In pence. */
  price: number;
  image: string;
  /** A flag and not a count, so that no number of test orders can use it up. */
  inStock: boolean;
}

type Row = Omit<Product, 'inStock'> & { inStock: number };

const SELECT =
  'SELECT slug, name, category, description, price, image, inStock FROM products';
const fromRow = (row: Row): Product => ({ ...row, inStock: row.inStock === 1 });

export class Products {
  readonly #db: Database;

  constructor(database: Database) {
    this.#db = database;
  }

  /** False if the slug is taken. */
  add(product: Product, { listed }: { listed: boolean }): boolean {
    const { slug, name, category, description, price, image } = product;
    return this.#db.run(
      'INSERT INTO products VALUES (?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT DO NOTHING',
      slug,
      name,
      category,
      description,
      price,
      image,
      Number(product.inStock),
      Number(listed),
    ).changed;
  }

  rename(slug: string, name: string): void {
    this.#db.run('UPDATE products SET name = ? WHERE slug = ?', name, slug);
  }

  /** Takes it out of every cart too. Orders keep their own copy. */
  remove(slug: string): void {
    this.#db.run('DELETE FROM cartLines WHERE slug = ?', slug);
    this.#db.run('DELETE FROM products WHERE slug = ?', slug);
  }

  listed(): Product[] {
    return this.#db
      .rows<Row>(`${SELECT} WHERE listed ORDER BY rowid`)
      .map(fromRow);
  }

  find(slug: string): Product | undefined {
    return this.#db.rows<Row>(`${SELECT} WHERE slug = ?`, slug).map(fromRow)[0];
  }
}
