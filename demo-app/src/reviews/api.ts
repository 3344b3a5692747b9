/** Fictional reviews, and the ones that this session wrote. */
import { Hono } from 'hono';
import { z } from 'zod';
import { requireProduct } from '../catalogue/lookup.ts';
import { hasBug } from '../conditions/current.ts';
import { readJson, requiredText, validate } from '../http/input.ts';
import type { ShopEnv } from '../http/visit.ts';
import type { Review } from '../storage/records.ts';

const SEEDED: Review[] = [
  {
    slug: 'daypack',
    author: 'Mossy',
    rating: 4,
    text: 'Holds lunch, a map and a wet coat.',
    postedAt: '2025-06-30T23:30:00Z',
  },
  {
    slug: 'daypack',
    author: 'Scree',
    rating: 5,
    text: 'Still dry inside after a day of rain.',
    postedAt: '2025-05-12T12:00:00Z',
  },
  {
    slug: 'daypack',
    author: 'Bracken',
    rating: 2,
    text: 'The side pocket is too small.',
    postedAt: '2025-03-02T12:00:00Z',
  },
  {
    slug: 'ridgeline-tent',
    author: 'Heather',
    rating: 5,
    text: 'Pitched it in the dark at the first try.',
    postedAt: '2025-04-18T12:00:00Z',
  },
];

const NewReview = z.object({
  author: requiredText('Enter a nickname.'),
  rating: z.int().min(1).max(5),
  text: requiredText('Write a few words.'),
});

function present({ author, rating, text, postedAt }: Review) {
  const score = hasBug('reviews-drift') ? { stars: rating } : { rating };
  return { author, ...score, text, postedAt };
}

export const reviewsApi = new Hono<ShopEnv>();

reviewsApi.get('/api/reviews/:slug', (c) => {
  const { store, session } = c.var;
  const { slug } = requireProduct(store, c.req.param('slug'));
  const reviews = [
    ...store.reviews.of(session.id).toReversed(),
    ...SEEDED,
  ].filter((review) => review.slug === slug);
  if (c.req.query('sort') === 'rating')
    reviews.sort((a, b) => b.rating - a.rating);
  return c.json(reviews.map(present));
});

reviewsApi.post('/api/reviews/:slug', async (c) => {
  const { store, session } = c.var;
  const { slug } = requireProduct(store, c.req.param('slug'));
  const review = {
    ...validate(NewReview, await readJson(c)),
    slug,
    postedAt: new Date().toISOString(),
  };
  return c.json(present(store.reviews.add(session.id, review)), 201);
});
