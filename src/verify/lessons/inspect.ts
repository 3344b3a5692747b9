import { mdxToMdast } from 'satteri';
import { inlineCommandFaults } from './inline-commands.ts';
import { childrenOf, isComponent, isElement, lineOf } from './tree.ts';
import type { Fault, Node } from './tree.ts';
import { indentedBlocks, typedCode, typedInPlace } from './typed-code.ts';
import { elementFaults, readUse } from './uses.ts';
import type { Use } from './uses.ts';

export interface Inspection {
  uses: Use[];
  faults: Fault[];
}

/** Finds the components that a lesson uses and the rules that it breaks. */
export function inspect(text: string): Inspection {
  if (text.trim() === '') {
    const fault = {
      line: 1,
      cause: 'The lesson is empty.',
      remedy: 'Write it, or remove the file.',
    };
    return { uses: [], faults: [fault] };
  }
  let root: Node;
  try {
    root = mdxToMdast(text);
  } catch (error) {
    return { uses: [], faults: [syntaxFault(error)] };
  }

  const uses: Use[] = [];
  const faults = indentedBlocks(root, text.split('\n'));
  faults.push(...inlineCommandFaults(text));

  function visit(node: Node, parent: Node, reported: boolean): void {
    // One block gets one finding, however many forms it nests: <pre><code>.
    const form = reported ? undefined : typedCode(node, parent);
    if (form) faults.push(typedInPlace(lineOf(node), form));
    if (node.type === 'mdxjsEsm') {
      faults.push({
        line: lineOf(node),
        cause: 'A lesson may not import or export anything.',
        remedy:
          'Remove it: the lesson page supplies the components. If this is prose, do not start the paragraph with "import" or "export".',
      });
    }
    if (isElement(node)) faults.push(...elementFaults(node));
    if (isElement(node) && isComponent(node)) {
      const read = readUse(node);
      uses.push(read.use);
      faults.push(...read.faults);
    }
    for (const child of childrenOf(node)) {
      visit(child, node, reported || form !== undefined);
    }
  }

  for (const child of childrenOf(root)) visit(child, root, false);
  return { uses, faults: faults.sort((a, b) => a.line - b.line) };
}

function syntaxFault(error: unknown): Fault {
  const message = error instanceof Error ? error.message : String(error);
  const detail = message.replace(/^\d+:\d+: | \(mdx[\w:-]*\)$/g, '');
  return {
    line: Number(/^(\d+):/.exec(message)?.[1] ?? 1),
    cause: `The lesson is not valid MDX: ${detail.replace(/\.$/, '')}.`,
    remedy:
      'Close every tag and brace. In prose, put "<" and "{" in inline code or after a backslash.',
  };
}
