import type { Node, Parser } from 'web-tree-sitter';
import type { Diagnostic } from '../../candidate/adapter.ts';

/** An error for each MISSING node and each outermost ERROR node, in the order of the text. */
export function syntaxErrors(parser: Parser, source: string): Diagnostic[] {
  const tree = parser.parse(source);
  if (!tree) throw new Error('tree-sitter gave no tree');
  const errors: Diagnostic[] = [];
  // A file's statements nest in one another, too deeply for recursion.
  const pending = tree.rootNode.hasError ? [tree.rootNode] : [];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const faulty = node.isError ? [] : node.children.filter(({ hasError, isError }) => hasError || isError);
    if (faulty.length === 0) errors.push(errorAt(node));
    for (const child of faulty.reverse()) pending.push(child);
  }
  tree.delete();
  return errors;
}

function errorAt(node: Node): Diagnostic {
  const { startPosition: start, endPosition: end } = node;
  const place = { line: start.row + 1, column: start.column + 1, endLine: end.row + 1, endColumn: end.column + 1 };
  return { severity: 'error', ...place, message: messageFor(node) };
}

/** Failures are grouped by their unquoted words, so those are the grammar's names for its rules. */
function messageFor(node: Node): string {
  const construct = node.parent?.type ?? 'file';
  if (node.isError) return `unexpected text in ${construct}: ${quoted(node.text)}`;
  if (node.isMissing && node.isNamed) return `missing ${node.type} in ${construct}`;
  if (node.isMissing) return `missing token in ${construct}: ${quoted(node.type)}`;
  // A token that the grammar hides, such as the end of an indented block, is no child. Only the printed tree names it.
  const hidden = /\(MISSING "?(\w+)/.exec(node.toString())?.[1];
  return `missing ${hidden ?? 'token'} in ${node.type}`;
}

/** The start of the text, up to anything that would end the line or the quotation. */
function quoted(text: string): string {
  const whole = text.trim();
  const start = /^[^`\r\n]{0,40}/u.exec(whole)?.[0] ?? '';
  return `\`${start}${start === whole ? '' : '...'}\``;
}
