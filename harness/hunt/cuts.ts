import type { Node } from 'web-tree-sitter';
import { loadParser } from '../adapters/treeSitter/grammar.ts';

/** Replaces the text from `start` up to `end` with something shorter. */
export interface Cut {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** The cuts of one kind that a file's syntax tree allows. */
export type Cutter = (source: string) => Cut[];

/** From the boldest to the finest: runs of lines, one construct's lines, and parts of a line. */
export async function loadCutters(): Promise<Cutter[]> {
  const parser = await loadParser();
  const cutter =
    (cutsOf: (node: Node, source: string) => Cut[]): Cutter =>
    (source) => {
      const tree = parser.parse(source);
      const cuts = tree ? nodesOf(tree.rootNode).flatMap((node) => cutsOf(node, source)) : [];
      tree?.delete();
      return cuts.filter(({ start, end, text }) => text.length < end - start);
    };
  const runs = [64, 16, 4].map((length) => cutter((node, source) => runsOf(node, source, length)));
  return [
    ...runs,
    cutter(wholeLines),
    indentedBlocks,
    cutter((node, source) => [...hoists(node, source), ...omissions(node)]),
  ];
}

/** What lies deeper is reached once the levels above it are cut away. */
const maxDepth = 100;

function nodesOf(node: Node, depth = 0): Node[] {
  return [node, ...(depth < maxDepth ? partsOf(node).flatMap((part) => nodesOf(part, depth + 1)) : [])];
}

/** The longest part of the longest part, and so on. Hoisting it takes a deep nest apart in few steps. */
function partFarBelow(node: Node, levels: number): Node[] {
  if (levels === 0) return [node];
  const [longest] = partsOf(node).sort((a, b) => b.endIndex - b.startIndex - (a.endIndex - a.startIndex));
  return longest ? partFarBelow(longest, levels - 1) : [];
}

/** The grammar nests each statement of a block in the one before it. Here they are siblings. */
function partsOf(node: Node): Node[] {
  const isChain = ({ type }: Node): boolean => type === 'sequential_expression' || type === 'declaration_expression';
  if (/identifier(_or_op)?$|^const$/.test(node.type)) return [];
  if (!isChain(node)) return [...node.namedChildren];
  const parts: Node[] = [];
  const pending = [node];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (isChain(next)) pending.push(...next.namedChildren.toReversed());
    else parts.push(next);
  }
  return parts;
}

/** The lines of a node that has them to itself, but for a bar before it or a comment after it. */
function wholeLines({ startIndex, endIndex }: Node, source: string): Cut[] {
  const start = source.lastIndexOf('\n', startIndex - 1) + 1;
  const last = source.slice(0, endIndex).trimEnd().length;
  const rest = /^[ \t;]*(\/\/.*)?(\r?\n|$)/.exec(source.slice(last))?.[0];
  return rest !== undefined && /^\s*\|?\s*$/.test(source.slice(start, startIndex))
    ? [{ start, end: last + rest.length, text: '' }]
    : [];
}

function runsOf(node: Node, source: string, length: number): Cut[] {
  const siblings = partsOf(node).flatMap((part) => wholeLines(part, source));
  return siblings.flatMap(({ start }, at) => {
    const last = siblings[Math.min(at + length, siblings.length) - 1] as Cut;
    return at % length === 0 && siblings.length - at > length / 4 ? [{ start, end: last.end, text: '' }] : [];
  });
}

/** A line with the deeper ones below it. This also serves where the grammar cannot parse the program. */
function indentedBlocks(source: string): Cut[] {
  const blocks = [...source.matchAll(/^(?=(( *)(?:\S.*)?\r?\n(?:\2 +\S.*\r?\n)*))/gm)];
  return blocks.map(({ index, 1: block = '' }) => ({ start: index, end: index + block.length, text: '' }));
}

/** A part, or a part's part, in place of the whole: a branch for its `if`, a body for its loop, an operand for its sum. */
function hoists(node: Node, source: string): Cut[] {
  const [start, end] = [node.startIndex, source.slice(0, node.endIndex).trimEnd().length];
  const parts = partsOf(node);
  // A module's contents take its place together.
  const bodies = /module_defn$/.test(node.type) && parts[1] ? [{ from: parts[1], to: end }] : [];
  const inner = /expression$|pattern$|type$/.test(node.type)
    ? [
        ...parts,
        ...parts.flatMap(partsOf),
        ...[16, 256].flatMap((levels) => partFarBelow(node, levels)),
        ...parts
          .filter(({ type }) => type === 'rules')
          .flatMap(partsOf)
          .flatMap(partsOf),
      ]
    : [];
  return [
    ...bodies,
    ...inner.filter(({ type }) => !/^(infix_op|rules?)$/.test(type)).map((from) => ({ from, to: from.endIndex })),
  ].map(({ from, to }) => {
    const shift = Math.max(from.startPosition.column - node.startPosition.column, 0);
    return {
      start,
      end,
      text: source
        .slice(from.startIndex, to)
        .replace(new RegExp(`\\n {0,${shift}}`, 'g'), '\n')
        .trimEnd(),
    };
  });
}

/** One part with what divides it from its neighbour: an element, a field, a case, a guard, an annotation. */
function omissions(node: Node): Cut[] {
  const parts = partsOf(node);
  return parts.flatMap((part, at) => {
    const [before, after] = [parts[at - 1], parts[at + 1]];
    if (before) return [{ start: before.endIndex, end: part.endIndex, text: '' }];
    return after ? [{ start: part.startIndex, end: after.startIndex, text: '' }] : [];
  });
}
