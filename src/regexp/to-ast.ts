import type { AstMember, AstNode } from '../nodes/ast.js';
import { flagLetters, MULTILINE, UNICODE } from '../nodes/flags.js';
import { namesByNumber, namesIn } from '../nodes/names.js';
import type { Leaf, Member, Node, Source, Words } from '../nodes/node.js';
import type { Piece } from '../nodes/piece.js';
import { parsed } from '../parse/source.js';
import { pairSurrogates } from '../render/surrogates.js';
import { plainChoice } from '../render/words.js';

/** The public tree. It is apart from the inner one, so that caches and shortcuts never become API. */
export function toAst({ node: root, flags }: Piece): AstNode {
  const names = namesByNumber(namesIn(root));
  let groups = 0;

  const convert = (node: Node): AstNode => {
    if (node.kind === 'source') return convert(parsed(node));
    if (node.kind === 'words') return convert(plainChoice(node.words, node.flags));
    if (node.kind === 'mult') {
      const { min, max, lazy } = node.count;
      return Object.freeze({ kind: 'mult', body: convert(node.body), min, max, lazy });
    }
    if (node.kind === 'group') {
      const capture = node.type === 'capture' ? { index: ++groups, ...named(names[groups]) } : {};
      const type = node.type === 'helper' ? 'plain' : node.type;
      return Object.freeze({ kind: 'group', type, ...capture, body: convert(node.body) });
    }
    if ('flags' in node) return Object.freeze(convertLeaf(node, groups, names));
    const items: AstNode[] = [];
    for (const item of node.items) append(items, convert(item), node.kind);
    return items.length === 1 && items[0]
      ? items[0]
      : Object.freeze({ kind: node.kind, items: Object.freeze(items) });
  };
  return convert(flags & UNICODE ? pairSurrogates(root) : root);
}

/** Chains are flat, and neighbouring texts are one. */
function append(items: AstNode[], item: AstNode, kind: 'concat' | 'alt'): void {
  const last = items.at(-1);
  if (item.kind === kind) {
    for (const inner of item.items) append(items, inner, kind);
  } else if (
    kind === 'concat' &&
    item.kind === 'text' &&
    last?.kind === 'text' &&
    last.flags === item.flags
  ) {
    items[items.length - 1] = Object.freeze({ ...last, text: last.text + item.text });
  } else {
    items.push(item);
  }
}

function convertLeaf(
  leaf: Exclude<Leaf, Source | Words>,
  groupsBefore: number,
  names: readonly (string | undefined)[],
): AstNode {
  const flags = flagLetters(leaf.flags);
  switch (leaf.kind) {
    case 'text':
      return { kind: 'text', text: leaf.text, flags };
    case 'class':
      return { ...leaf.bracket, kind: 'class', members: frozenMembers(leaf.bracket.members), flags };
    case 'dot':
      return { kind: 'dot', flags };
    case 'assertion': {
      if (leaf.type.startsWith('\\')) return { kind: 'boundary', negated: leaf.type === '\\B', flags };
      const side = leaf.type === '^' || leaf.type === 'start' ? 'start' : 'end';
      return { kind: 'edge', side, of: leaf.flags & MULTILINE ? 'line' : 'input' };
    }
    default: {
      const groups = leaf.kind === 'backref' ? leaf.offsets.map((offset) => groupsBefore + offset) : [];
      const name = leaf.kind === 'open' ? leaf.name : names[groups[0] ?? 0];
      return { kind: 'backref', groups: Object.freeze(groups), ...named(name), flags };
    }
  }
}

function frozenMembers(members: readonly Member[]): readonly AstMember[] {
  return Object.freeze(
    members.map((member) =>
      Object.freeze(
        member.kind === 'bracket' ? { ...member, members: frozenMembers(member.members) } : { ...member },
      ),
    ),
  );
}

function named(name: string | undefined): { name?: string } {
  return name === undefined ? {} : { name };
}
