import { pairSurrogates } from '../convert/surrogates.js';
import { unfolded } from '../convert/unfold.js';
import { flagLetters, MULTILINE, UNICODE } from '../engine/flags.js';
import type { AstMember, AstNode } from '../nodes/ast.js';
import { isCapture } from '../nodes/branches.js';
import { fold } from '../nodes/fold.js';
import { hiddenGroups, shownGroups } from '../nodes/hidden-groups.js';
import { checkConstructs } from '../nodes/limits.js';
import { namesByNumber, namesIn } from '../nodes/names.js';
import type { Branch, Leaf, Member, Node } from '../nodes/node.js';
import type { Piece } from '../nodes/piece.js';
import { locatedChildren } from '../nodes/traverse.js';

/** The public tree. It is apart from the inner one, so that caches and shortcuts never become API. */
export function toAst({ node: root, flags }: Piece): AstNode {
  const identities = identitiesIn(root);
  const tree = unfolded(flags & UNICODE ? pairSurrogates(root) : root);
  let constructs = 0;
  return fold(
    { node: tree, groupsBefore: 0 },
    locatedChildren,
    ({ node, groupsBefore }, children: AstNode[]) => {
      checkConstructs(++constructs);
      return Object.freeze(
        'flags' in node
          ? convertLeaf(node, groupsBefore, identities)
          : convertBranch(node, children, identities[groupsBefore + 1]),
      );
    },
  );
}

type Identity = Pick<Extract<AstNode, { kind: 'group' }>, 'index' | 'name' | 'helper'>;

/** What users know each group by, at its number in the tree. */
function identitiesIn(root: Node): Identity[] {
  const names = namesByNumber(namesIn(root));
  const identities: Identity[] = [];
  for (const [index, number] of shownGroups(root).entries())
    identities[number] = { index, ...named(names[number]) };
  for (const [at, number] of hiddenGroups(root).entries()) identities[number] = { helper: at + 1 };
  return identities;
}

function convertBranch(node: Branch, children: readonly AstNode[], identity: Identity | undefined): AstNode {
  if ('items' in node) return chain(node.kind, children);
  const body = chain('concat', children);
  if (node.kind === 'mult')
    return { kind: 'mult', body, min: node.count.min, max: node.count.max, lazy: node.count.lazy };
  const type = node.hidden ? 'plain' : node.type;
  return { kind: 'group', type, ...(isCapture(node) && identity), body };
}

function chain(kind: 'concat' | 'alt', children: readonly AstNode[]): AstNode {
  if (children.length === 1 && children[0]) return children[0];
  const items: AstNode[] = [];
  for (const child of children) append(items, child, kind);
  return items.length === 1 && items[0] ? items[0] : { kind, items: Object.freeze(items) };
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

function convertLeaf(leaf: Leaf, groupsBefore: number, identities: readonly Identity[]): AstNode {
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
      const own =
        leaf.kind === 'backref' ? leaf.offsets.map((offset) => identities[groupsBefore + offset]) : [];
      const listed = (key: 'index' | 'helper'): readonly number[] =>
        Object.freeze(own.flatMap((each) => each?.[key] ?? []));
      const helpers = own[0]?.helper ? { helpers: listed('helper') } : {};
      const name = leaf.kind === 'open' ? leaf.name : own[0]?.name;
      return { kind: 'backref', groups: listed('index'), ...helpers, ...named(name), flags };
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
