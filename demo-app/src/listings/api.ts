/** Products made in the back office. The guard on /api/admin covers these. */
import { Hono } from 'hono';
import { unique } from '../admin/api.ts';
import { requireProduct } from '../catalogue/lookup.ts';
import { readJson, validate } from '../http/input.ts';
import { Refusal } from '../http/refusal.ts';
import type { ShopEnv, Visit } from '../http/visit.ts';
import type { Product } from '../storage/products.ts';
import type { Listing } from '../storage/records.ts';
import { detailsOf, Named, NewListing } from './schema.ts';

export function listingsOf({ store, session }: Visit): (Product & Listing)[] {
  return store.listings.of(session.id).map(({ id, ...listing }) => ({
    ...requireProduct(store, id),
    ...listing,
  }));
}

/** The catalogue that every test relies on is never a listing. */
function requireOwn(visit: Visit, slug: string): Product & Listing {
  const listing = listingsOf(visit).find((each) => each.slug === slug);
  if (listing) return listing;
  throw new Refusal(404, 'You have made no such product.');
}

export const listingsApi = new Hono<ShopEnv>();

listingsApi.get('/api/admin/listings', (c) => c.json(listingsOf(c.var)));

listingsApi.post('/api/admin/listings', async (c) => {
  const { store, session } = c.var;
  const form = validate(NewListing, await readJson(c));
  const slug = unique('item')();
  store.products.add(
    {
      slug,
      name: form.name,
      price: form.price,
      category: form.kind === 'Gear' ? form.category : 'Accessories',
      // The real one is among the details, where its audience is respected.
      description: '',
      image: '/assets/drawings/parcel.svg',
      inStock: true,
    },
    { listed: false },
  );
  store.listings.add(
    session.id,
    { kind: form.kind, details: detailsOf(form) },
    slug,
  );
  return c.json(requireOwn(c.var, slug), 201);
});

listingsApi.patch('/api/admin/listings/:slug', async (c) => {
  const { name } = validate(Named, await readJson(c));
  const listing = requireOwn(c.var, c.req.param('slug'));
  c.var.store.products.rename(listing.slug, name);
  return c.json({ ...listing, name });
});

listingsApi.delete('/api/admin/listings/:slug', (c) => {
  const listing = requireOwn(c.var, c.req.param('slug'));
  c.var.store.listings.remove(listing.slug);
  c.var.store.products.remove(listing.slug);
  return c.json(listing);
});
