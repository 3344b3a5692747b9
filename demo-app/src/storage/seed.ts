/** What every new shop starts with. All of it is fictional. */
import type { NewCustomer } from './customers.ts';
import type { Product } from './products.ts';
import type { Promo } from './promos.ts';

function product(
  name: string,
  category: Product['category'],
  price: number,
  description: string,
): Product {
  const slug = name.toLowerCase().replaceAll(' ', '-');
  const image = `/assets/drawings/${slug}.svg`;
  return { slug, name, category, description, price, image, inStock: true };
}

export const PRODUCTS: readonly Product[] = [
  product(
    'Ridgeline Tent',
    'Tents',
    189_00,
    'Room for two, a porch for wet boots, and five minutes to pitch.',
  ),
  product(
    'Solo Tent',
    'Tents',
    125_00,
    'A low, light shelter for one that packs as small as a loaf.',
  ),
  product(
    'Basecamp Tent',
    'Tents',
    349_00,
    'Standing height and space for four, for a week in one valley.',
  ),
  {
    ...product(
      'Storm Tent',
      'Tents',
      420_00,
      'Five crossing poles that stand firm on a winter ridge.',
    ),
    inStock: false,
  },
  product(
    'Down Sleeping Bag',
    'Sleeping',
    105_00,
    'Warm to five below, with a hood that draws in close.',
  ),
  product(
    'Air Mat',
    'Sleeping',
    50_00,
    'Twelve breaths put seven centimetres between you and the stones.',
  ),
  product(
    'Daypack',
    'Packs',
    60_00,
    'Twenty-two litres: lunch, a flask and a spare layer.',
  ),
  product(
    'Trekking Rucksack',
    'Packs',
    140_00,
    'Sixty litres on a frame that moves the load to your hips.',
  ),
  product(
    'Pocket Stove',
    'Cooking',
    40_00,
    'Folds into your palm and boils a litre in four minutes.',
  ),
  product(
    'Enamel Mug',
    'Cooking',
    12_00,
    'Holds a proper amount of tea and looks better with every chip.',
  ),
  product(
    'Head Torch',
    'Accessories',
    24_95,
    'A wide beam for the path and a red one for the map.',
  ),
  product(
    'Steel Bottle',
    'Accessories',
    20_00,
    'Keeps a drink hot from the car park to the summit.',
  ),
];

export const PROMOS: readonly Promo[] = [
  { code: 'TRAIL10', percentOff: 10, expiresAt: null },
  { code: 'SUMMIT20', percentOff: 20, expiresAt: null },
  { code: 'WINTER25', percentOff: 25, expiresAt: '2020-03-01T00:00:00Z' },
];

export const ACCOUNTS: readonly NewCustomer[] = [
  {
    email: 'robin@example.com',
    password: 'trail-mix-42',
    name: 'Robin Fell',
    role: 'customer',
  },
  {
    email: 'admin@example.com',
    password: 'summit-key-42',
    name: 'Alex Cairn',
    role: 'admin',
  },
];
