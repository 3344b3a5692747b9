/** A lesson's MDX as Markdown: its own words, with the components filled in. */
import { runInThisContext } from 'node:vm';
import { mdxToMdast } from 'satteri';
import type { MdastNode, MdxJsxFlowElement, MdxJsxTextElement } from 'satteri';
import { SnippetError } from '../../../snippets/index.ts';
import { LessonError } from '../../lesson-error.ts';
import { AS_MARKDOWN, type Surroundings, type Use } from './components.ts';
import { plain } from './syntax.ts';

type Element = MdxJsxFlowElement | MdxJsxTextElement;
type Options = Use['options'];

const startOf = (node: MdastNode): number => node.position?.start.offset ?? 0;
const endOf = (node: MdastNode): number => node.position?.end.offset ?? 0;

/** The build has already run the same expression, for the lesson's page. */
function evaluate(expression: string): unknown {
  try {
    return runInThisContext(`[${expression}\n][0]`);
  } catch {
    throw new LessonError(
      `{${expression.slice(0, 40)}} has no value outside its page, so the Markdown copy cannot show it. Write the value itself.`,
    );
  }
}

function asText(value: unknown): string | undefined {
  if (typeof value === 'number') return String(value);
  return typeof value === 'string' ? value : undefined;
}

function propsOf({ attributes }: Element): Pick<Use, 'props' | 'values'> {
  const given = attributes.flatMap((attribute): [string, unknown][] => {
    if (!('name' in attribute)) return [];
    const value = attribute.value ?? true;
    const isWritten = typeof value !== 'object';
    return [[attribute.name, isWritten ? value : evaluate(value.value)]];
  });
  return {
    values: Object.fromEntries(given),
    props: Object.fromEntries(
      given.map(([name, value]) => [name, asText(value)]),
    ),
  };
}

export function lessonMarkdown(source: string, around: Surroundings): string {
  const mdx = source.replaceAll('\r\n', '\n');

  /** What a line of this node must start with to stay in its list or quote. */
  function marginOf(node: MdastNode): string {
    const start = startOf(node);
    return mdx
      .slice(mdx.lastIndexOf('\n', start) + 1, start)
      .replaceAll(/[^>]/g, ' ');
  }

  function contentOf(node: Element, options: Options): string {
    const [first] = node.children;
    const last = node.children.at(-1);
    if (!first || !last) return '';
    const margin = new RegExp(`\n[ \t>]{0,${marginOf(first).length}}`, 'g');
    return splice(node.children, startOf(first), endOf(last), options)
      .replaceAll(margin, '\n')
      .trim();
  }

  function fillIn(node: Element, outer: Options): string {
    const write = AS_MARKDOWN[node.name ?? ''];
    if (!write) return splice(node.children, startOf(node), endOf(node), outer);
    const options = node.name === 'Question' ? [] : outer;
    const inside = contentOf(node, options);
    const text = write({ ...around, ...propsOf(node), inside, options });
    return text.replaceAll('\n', `\n${marginOf(node)}`);
  }

  function convert(node: MdastNode, options: Options): string {
    switch (node.type) {
      case 'mdxJsxFlowElement':
      case 'mdxJsxTextElement':
        return fillIn(node, options);
      case 'mdxFlowExpression':
      case 'mdxTextExpression':
        return plain(asText(evaluate(node.value)) ?? '');
      default: {
        const children = 'children' in node ? node.children : [];
        const text = splice(children, startOf(node), endOf(node), options);
        if (!('url' in node) || !/^\/(?!\/)/.test(node.url)) return text;
        const at = text.lastIndexOf(node.url);
        if (at < 0) return text;
        const rest = text.slice(at + node.url.length);
        return text.slice(0, at) + around.urlOf(node.url) + rest;
      }
    }
  }

  /** As on the page, a preview shows an author's mistake in its place. */
  function attempt(node: MdastNode, options: Options): string {
    try {
      return convert(node, options);
    } catch (error) {
      const isAuthors =
        error instanceof LessonError || error instanceof SnippetError;
      if (!isAuthors || !around.evidence.preview) throw error;
      return `**This cannot be shown.** ${plain(error.message)}`;
    }
  }

  /** The source from `start` to `end`, with each node in it converted. */
  function splice(
    nodes: MdastNode[],
    start: number,
    end: number,
    options: Options,
  ): string {
    let text = '';
    for (const node of nodes) {
      text += mdx.slice(start, startOf(node)) + attempt(node, options);
      start = endOf(node);
    }
    return text + mdx.slice(start, end);
  }

  return attempt(mdxToMdast(mdx), []).trim();
}
