// Walks regexp-tree's AST. Its own traversal recurses, and a long disjunction is a deep tree there.

import type { AstNode as AnyNode, CapturingGroup } from 'regexp-tree/ast';
import { compositionError, CompositionError, describe } from '../../errors.js';
import { checkLength } from '../../nodes/limits.js';

/** `helper` marks the group and the reference that stand in for an atomic group, and `hidden` a group that only references see. */
export type TreeNode = AnyNode & { helper?: true; hidden?: true };

export function unsupported(message: string, cause?: unknown): CompositionError {
  return compositionError('UNSUPPORTED_TREE', message, cause);
}

/** Each node, parents first, but not the members of classes. Children are read after their parent's turn. */
export function* nodesIn(root: TreeNode): Generator<TreeNode> {
  const pending = [root];
  let count = 0;
  for (let node; (node = pending.pop());) {
    checkLength(++count); // A tree with a cycle ends here.
    yield node;
    for (const child of childrenOf(node).reverse()) pending.push(child);
  }
}

export function capturesIn(root: TreeNode): (CapturingGroup & TreeNode)[] {
  return [...nodesIn(root)].filter((node) => node.type === 'Group' && node.capturing);
}

const SLOTS = ['body', 'expression', 'assertion', 'left', 'right'] as const;
type Slots = Partial<Record<(typeof SLOTS)[number], TreeNode | null>>;

export function childrenOf(node: TreeNode): TreeNode[] {
  const children: unknown =
    node.type === 'Alternative' ? node.expressions : SLOTS.map((key) => (node as Slots)[key]);
  return listOfNodes(children);
}

export function replaceChildren(node: TreeNode, replace: (child: TreeNode) => TreeNode): void {
  if (node.type === 'Alternative') Object.assign(node, { expressions: childrenOf(node).map(replace) });
  for (const key of SLOTS) {
    const child = (node as Slots)[key];
    if (child) (node as Slots)[key] = replace(child);
  }
}

/** `null` is how regexp-tree writes an empty pattern. */
export function listOfNodes(list: unknown): TreeNode[] {
  if (!Array.isArray(list))
    throw unsupported(`Expected a list of nodes in the tree, but got ${describe(list)}.`);
  return list.filter((item: unknown): item is TreeNode => {
    if (typeof item === 'object' || item === undefined) return Boolean(item);
    throw unsupported(`Expected a node in the tree, but got ${describe(item)}.`);
  });
}
