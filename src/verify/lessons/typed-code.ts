import { codeInExpression } from './expression.ts';
import {
  childrenOf,
  isBlank,
  isComponent,
  isElement,
  lineOf,
  tagOf,
} from './tree.ts';
import type { Element, Fault, Node } from './tree.ts';

const BLOCK_TAGS = [
  'pre',
  'xmp',
  'listing',
  'plaintext',
  'textarea',
  'script',
  'style',
  'iframe',
];
const INLINE_TAGS = ['code', 'samp', 'tt'];
/** An answer, an item or a cell may well be one name or one call. */
const SHORT_HOLDERS = ['Option', 'li', 'td', 'th', 'dt'];
const RAW_PROP = /^(set:.*|is:raw|(dangerouslyset)?innerhtml|srcdoc)$/i;
const PROOF_PROP = /^data-(snippet|proof|output)$/i;
const KEEPS_SPACES = /white-?space[^;,]*(pre|break-spaces)/i;

export function typedInPlace(line: number, form: string): Fault {
  return {
    line,
    cause: `The lesson holds a code block typed in place (${form}), which no run can prove.`,
    remedy:
      'Move the code into a file under examples/, mark it as a region, and show it with <Snippet file="…" region="…" />.',
  };
}

/** Names the form in which this node is a block of code, if it is one. */
export function typedCode(node: Node, parent: Node): string | undefined {
  if (node.type === 'code') return 'a fenced block';
  if (node.type === 'mdxFlowExpression' || node.type === 'mdxTextExpression') {
    const form = codeInExpression(node.value);
    return form && `${form} inside braces`;
  }
  const form = isElement(node) ? codeInElement(node, parent) : undefined;
  if (form) return form;

  const isBlock =
    node.type === 'paragraph' || node.type === 'mdxJsxFlowElement';
  const mayBeCode =
    SHORT_HOLDERS.includes(tagOf(node)) || isShort(node, parent);
  return isBlock && !mayBeCode && isOnlyCode(node)
    ? 'a paragraph of nothing but inline code'
    : undefined;
}

function codeInElement(element: Element, parent: Node): string | undefined {
  const tag = tagOf(element);
  if (tag === 'Code' || BLOCK_TAGS.includes(tag.toLowerCase()))
    return `<${tag}>`;
  if (INLINE_TAGS.includes(tag)) {
    const spansLines =
      element.position?.end.line !== lineOf(element) ||
      childrenOf(element).some((child) => tagOf(child) === 'br');
    if (spansLines) return `a multi-line <${tag}>`;
    if (element.type === 'mdxJsxFlowElement' && !isShort(element, parent)) {
      return `a block-level <${tag}>`;
    }
  }
  if (tag === 'Snippet' && !childrenOf(element).every(isBlank)) {
    return 'children of <Snippet>';
  }

  for (const attribute of element.attributes) {
    if (attribute.type !== 'mdxJsxAttribute') continue;
    const { name, value } = attribute;
    if (RAW_PROP.test(name)) return `${name} on <${tag}>`;
    if (PROOF_PROP.test(name)) return `a hand-made <${tag}> with ${name}`;
    if (tag === 'Snippet' && name === 'code') return 'a code prop on <Snippet>';
    const written = typeof value === 'string' ? value : (value?.value ?? '');
    if (name === 'style' && KEEPS_SPACES.test(written)) {
      return `<${tag}> styled as preformatted text`;
    }
    const form = typeof value === 'object' && codeInExpression(written);
    if (form) return `${form} in the prop "${name}"`;
  }
  return undefined;
}

/** A later paragraph of a list item is not the item, but a block under it. */
function isShort(node: Node, parent: Node): boolean {
  if (parent.type === 'listItem') return childrenOf(parent)[0] === node;
  return SHORT_HOLDERS.includes(tagOf(parent));
}

function isOnlyCode(block: Node): boolean {
  const parts = inlineParts(block);
  return parts.length > 0 && parts.every(isInlineCode);
}

function isInlineCode(node: Node): boolean {
  return (
    node.type === 'inlineCode' ||
    (node.type === 'mdxJsxTextElement' && INLINE_TAGS.includes(tagOf(node)))
  );
}

/** What a block shows, once spacing and wrappers such as bold are set aside. */
function inlineParts(node: Node): Node[] {
  return childrenOf(node).flatMap((child) => {
    if (isBlank(child) || child.type === 'break') return [];
    const isWrapper =
      ['strong', 'emphasis', 'delete'].includes(child.type) ||
      (child.type === 'mdxJsxTextElement' &&
        !isComponent(child) &&
        !isInlineCode(child) &&
        !SHORT_HOLDERS.includes(tagOf(child)));
    return isWrapper ? inlineParts(child) : [child];
  });
}

/**
 * Markdown would show these as code; MDX runs their lines together as prose.
 * Lists and JSX are passed over, because indentation is their normal layout.
 */
export function indentedBlocks(container: Node, lines: string[]): Fault[] {
  const faults: Fault[] = [];
  let inBlock = false;
  for (const node of childrenOf(container)) {
    const margin = (lines[lineOf(node) - 1] ?? '').replace(/^( {0,3}> ?)+/, '');
    const indented = /^( {4}| {0,3}\t)/.test(margin) && !isComponent(node);
    if (indented && node.type !== 'code') {
      if (!inBlock)
        faults.push(typedInPlace(lineOf(node), 'an indented block'));
    } else if (node.type === 'blockquote') {
      faults.push(...indentedBlocks(node, lines));
    }
    inBlock = indented;
  }
  return faults;
}
