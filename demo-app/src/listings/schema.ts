/** What the product form may send, for gear and for a gift card. */
import { z } from 'zod';
import { requiredText } from '../http/input.ts';
import { CATEGORIES } from '../storage/products.ts';
import { AUDIENCES, type Listing } from '../storage/records.ts';

export const SUPPLIERS = [
  'Fellside Works',
  'North Col',
  'Tarn Textiles',
] as const;
export const SEASONS = ['Spring', 'Summer', 'Autumn', 'Winter'] as const;
export const DESIGNS = ['Summit', 'Forest', 'Campfire'] as const;
export const VALIDITIES = ['6 months', '12 months', '24 months'] as const;
export const CHANNELS = ['Email', 'Post'] as const;

const PRICE = 'Enter a price such as 24.95.';
const WEIGHT = 'Enter a weight in whole grams.';
const audience = z.enum(AUDIENCES).default('Everyone');

export const Named = z.object({
  name: requiredText('Give the product a name.'),
});

const Common = Named.extend({
  price: z
    .string(PRICE)
    .trim()
    .regex(/^\d{1,5}(\.\d\d?)?$/, PRICE)
    .transform((pounds) => Math.round(Number(pounds) * 100))
    .pipe(z.int().min(1, PRICE)),
  description: z
    .string()
    .trim()
    .max(500, 'Use 500 characters or fewer.')
    .default(''),
  descriptionAudience: audience,
});

export const NewListing = z.discriminatedUnion(
  'kind',
  [
    Common.extend({
      kind: z.literal('Gear'),
      category: z.enum(CATEGORIES).default('Tents'),
      supplier: z.enum(SUPPLIERS, 'Choose a supplier.'),
      supplierAudience: audience,
      weight: z
        .string(WEIGHT)
        .trim()
        .regex(/^([1-9]\d{0,4})?$/, WEIGHT)
        .default(''),
      weightAudience: audience,
      seasons: z.array(z.enum(SEASONS)).default([]),
    }),
    Common.extend({
      kind: z.literal('Gift card'),
      validity: z.enum(VALIDITIES).default('6 months'),
      validityAudience: audience,
      design: z.enum(DESIGNS, 'Choose a design.'),
      designAudience: audience,
      channels: z
        .array(z.enum(CHANNELS), 'Choose how it is sent.')
        .min(1, 'Choose how it is sent.'),
    }),
  ],
  'Choose Gear or Gift card.',
);

export function detailsOf(
  form: z.infer<typeof NewListing>,
): Listing['details'] {
  const detail = (
    label: string,
    value: string,
    audience: (typeof AUDIENCES)[number] = 'Everyone',
  ) => ({ label, value, audience });
  const own =
    form.kind === 'Gear'
      ? [
          detail('Supplier', form.supplier, form.supplierAudience),
          detail(
            'Weight',
            form.weight && `${form.weight} g`,
            form.weightAudience,
          ),
          detail('Seasons', form.seasons.join(', ')),
        ]
      : [
          detail('Design', form.design, form.designAudience),
          detail('Valid for', form.validity, form.validityAudience),
          detail('Sent by', form.channels.join(', ')),
        ];
  return [
    detail('Description', form.description, form.descriptionAudience),
    ...own,
  ].filter(({ value }) => value);
}
