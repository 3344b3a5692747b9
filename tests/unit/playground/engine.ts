import { engineModule } from '../../../src/site/playground/engine/extract.ts';

export const source = engineModule(process.cwd());

const { default: createEngine } = await import(
  `data:text/javascript;base64,${Buffer.from(source).toString('base64')}`
);

/** Has no page to search, but can write selectors. */
export const engine = createEngine({}, RegExp);
