import type { MdastNode, MdxJsxFlowElement, MdxJsxTextElement } from 'satteri';
import type { Finding } from '../finding.ts';

export type Node = MdastNode;
export type Element = MdxJsxFlowElement | MdxJsxTextElement;

/** A finding that does not yet know its lesson. */
export type Fault = Pick<Finding, 'line' | 'cause' | 'remedy'>;

export function isElement(node: Node): node is Element {
  return node.type === 'mdxJsxFlowElement' || node.type === 'mdxJsxTextElement';
}

/** The name of a JSX element; empty for a fragment or any other node. */
export function tagOf(node: Node): string {
  return isElement(node) ? (node.name ?? '') : '';
}

/** JSX takes any name but a plain lower-case one for a component. */
export function isComponent(node: Node): boolean {
  return /^[^a-z]|\./.test(tagOf(node));
}

export function childrenOf(node: Node): Node[] {
  return 'children' in node ? node.children : [];
}

export function lineOf(node: Node): number {
  return node.position?.start.line ?? 1;
}

export function isBlank(node: Node): boolean {
  return node.type === 'text' && node.value.trim() === '';
}
