/** Finds the characters that could not be decoded, where they can matter. */
import ts from 'typescript';

function commentsOf(source: ts.SourceFile): ts.TextRange[] {
  const within = (node: ts.Node): ts.TextRange[] => {
    const children = node.getChildren(source).filter((one) => !ts.isJSDoc(one));
    if (children.length > 0) return children.flatMap(within);
    return [
      ...(ts.getTrailingCommentRanges(source.text, node.pos) ?? []),
      ...(ts.getLeadingCommentRanges(source.text, node.pos) ?? []),
    ];
  };
  return within(source);
}

/** The lines with a replacement character outside any comment. */
export function garbledLines(file: string, text: string): number[] {
  const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
  const comments = commentsOf(source);
  return [...text.matchAll(/\uFFFD/g)]
    .filter(
      ({ index }) =>
        !comments.some(({ pos, end }) => pos <= index && index < end),
    )
    .map(({ index }) => source.getLineAndCharacterOfPosition(index).line + 1);
}
