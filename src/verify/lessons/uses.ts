import { nearest } from '../../snippets/index.ts';
import { literalOf } from './expression.ts';
import { lineOf, tagOf } from './tree.ts';
import type { Element, Fault } from './tree.ts';

/** The components that the lesson page supplies. */
export const COMPONENTS: readonly string[] = [
  'Snippet',
  'Compare',
  'Experiment',
  'MeasuredTable',
  'Pyramid',
  'Measured',
  'Timeline',
  'Playground',
  'Question',
  'Option',
  'Predict',
  'Aside',
  'Picture',
];

/** These say what must be run, which has to be known without running the lesson. */
const LITERAL_PROPS = ['file', 'region', 'before', 'after', 'experiment'];

/** Were these computed, verification would pass the claim by. */
const CURE_PROPS = ['cures', 'differs'];

export interface Use {
  component: string;
  line: number;
  /** The props whose value is written out; a bare prop is `true`. */
  props: Record<string, string | true>;
}

export function readUse(element: Element): { use: Use; faults: Fault[] } {
  const component = tagOf(element);
  const use: Use = { component, line: lineOf(element), props: {} };
  const faults: Fault[] = [];
  const report = (cause: string, remedy: string): void => {
    faults.push({ line: use.line, cause, remedy });
  };

  // <Code> is reported as code typed in place, which has the better remedy.
  if (!COMPONENTS.includes(component) && component !== 'Code') {
    const guess = nearest(component, COMPONENTS);
    report(
      `There is no component <${component}>.`,
      guess
        ? `Did you mean <${guess}>?`
        : `Use one of: ${COMPONENTS.join(', ')}.`,
    );
  }

  const seen = new Set<string>();
  for (const attribute of element.attributes) {
    if (attribute.type !== 'mdxJsxAttribute') continue;
    const { name, value } = attribute;
    if (seen.has(name)) {
      report(
        `<${component}> has the prop "${name}" twice.`,
        'Keep one of them.',
      );
    }
    seen.add(name);

    const literal =
      value && typeof value === 'object'
        ? literalOf(value.value)
        : (value ?? true);
    if (LITERAL_PROPS.includes(name) && typeof literal !== 'string') {
      report(
        `The prop "${name}" of <${component}> must be literal text.`,
        `Write it out in quotes: ${name}="…".`,
      );
    } else if (CURE_PROPS.includes(name) && literal === undefined) {
      report(
        `The prop "${name}" of <${component}> must be written out.`,
        'See "Cures" in docs/components.md.',
      );
    } else if (literal !== undefined) {
      use.props[name] = literal;
    }
  }
  return { use, faults };
}

/** Faults of any element, be it a component or plain HTML. */
export function elementFaults(element: Element): Fault[] {
  const tag = tagOf(element);
  const line = lineOf(element);
  const faults: Fault[] = [];
  if (element.attributes.some(({ type }) => type !== 'mdxJsxAttribute')) {
    faults.push({
      line,
      cause: `<${tag}> has spread props, which cannot be checked.`,
      remedy: 'Write each prop out.',
    });
  }
  // A browser shows nothing for <snippet />, and nothing would be verified.
  const meant = COMPONENTS.find(
    (name) => name.toLowerCase() === tag.toLowerCase(),
  );
  const isHtml = ['aside', 'option', 'picture'].includes(tag);
  if (meant && /^[a-z]/.test(tag) && !isHtml) {
    faults.push({
      line,
      cause: `There is no component <${tag}>.`,
      remedy: `Did you mean <${meant}>?`,
    });
  }
  return faults;
}
