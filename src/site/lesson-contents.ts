/** What a lesson's MDX holds: its words, and the files that it shows. */
import { mdxToMdast, type MdastNode } from 'satteri';

export interface Reference {
  file: string;
  region?: string;
}

export interface LessonContents {
  words: number;
  snippets: Reference[];
  experiments: string[];
  /** The experiments that have a figure, and a table's word for a failure. */
  plates: { file: string; fails?: string }[];
  /** An `Option` outside a `Question` would otherwise vanish unnoticed. */
  hasStrayOption?: true;
}

const PROSE_WORDS_A_MINUTE = 200;
const CODE_LINES_A_MINUTE = 20;

/** Reads `file#region`, or a file alone. */
export function parseReference(text: string): Reference {
  const hash = text.lastIndexOf('#');
  if (hash < 0) return { file: text };
  return {
    file: text.slice(0, hash),
    region: text.slice(hash + 1) || undefined,
  };
}

function countWords(text = ''): number {
  return text.match(/\S*[\p{L}\p{N}]\S*/gu)?.length ?? 0;
}

function noteComponent(
  contents: LessonContents,
  name: string | null,
  {
    file,
    region,
    before,
    after,
    experiment,
    why,
    fails,
  }: Record<string, string>,
): void {
  contents.words += countWords(why);
  if (file && (name === 'Snippet' || name === 'Predict')) {
    contents.snippets.push({ file, region });
  } else if (before && after && name === 'Compare') {
    contents.snippets.push(parseReference(before), parseReference(after));
  } else if (file?.endsWith('.experiment.json')) {
    contents.experiments.push(file);
    contents.plates.push({ file, fails });
  } else if (experiment) {
    contents.experiments.push(experiment);
  }
}

function visit(
  node: MdastNode,
  contents: LessonContents,
  inQuestion = false,
): void {
  if (node.type === 'text' || node.type === 'inlineCode') {
    contents.words += countWords(node.value);
  }
  if (node.type === 'mdxJsxFlowElement' || node.type === 'mdxJsxTextElement') {
    const props: Record<string, string> = {};
    for (const attribute of node.attributes) {
      if ('name' in attribute && typeof attribute.value === 'string') {
        props[attribute.name] = attribute.value;
      }
    }
    noteComponent(contents, node.name, props);
    if (node.name === 'Option' && !inQuestion) contents.hasStrayOption = true;
    inQuestion ||= node.name === 'Question';
  }
  if ('children' in node) {
    for (const child of node.children) visit(child, contents, inQuestion);
  }
}

const known = new Map<string, LessonContents>();

export function lessonContents(mdx = ''): LessonContents {
  let contents = known.get(mdx);
  if (!contents) {
    contents = { words: 0, snippets: [], experiments: [], plates: [] };
    visit(mdxToMdast(mdx), contents);
    known.set(mdx, contents);
  }
  return contents;
}

export function readingMinutes(words: number, codeLines: number): number {
  return Math.ceil(
    words / PROSE_WORDS_A_MINUTE + codeLines / CODE_LINES_A_MINUTE,
  );
}
