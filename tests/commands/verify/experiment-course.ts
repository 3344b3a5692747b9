import { CHECK_PRICE, IMPORTS, page } from './course.ts';

export const EXPERIMENT = 'examples/lessons/lab/price.experiment.json';

export const definition = (fragile = {}) =>
  JSON.stringify(
    {
      question: 'Which test minds the price?',
      conclusion: 'The exact one does.',
      axis: { label: 'Price' },
      seeds: [1, 2],
      cases: [{ name: 'usual' }, { name: 'dear', conditions: 'dear' }],
      variants: [
        {
          name: 'Exact',
          file: 'a.spec.ts',
          test: 'costs 40 (exactly)',
          passes: ['usual'],
          fails: ['dear'],
          error: 'Received: "99"',
          ...fragile,
        },
        { name: 'Loose', file: 'a.spec.ts', test: 'answers', passes: ['dear'] },
      ],
    },
    null,
    2,
  );

export const EXPERIMENT_FILES = {
  ...page('lab', `<Experiment file="${EXPERIMENT}" />`),
  [EXPERIMENT]: definition(),
  'examples/lessons/lab/a.spec.ts': `${IMPORTS}
test('costs 40 (exactly)', async ({ request }) => { ${CHECK_PRICE} });
test('answers', async ({ request }) => { await expect(await request.get('/')).toBeOK(); });
`,
};
