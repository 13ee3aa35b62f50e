// Each function visits only the nodes that have one of the given traits. They spend one stack frame on a
// level, with loops in place of `map`, so that the deepest tree allowed fits the stack.

import { childrenOf, readsBackward, withChildren } from './branches.js';
import type { Leaf, Node } from './node.js';

/** Rebuilds a tree from its leaves up. A shared subtree is visited once, and stays shared. */
export function rewrite(root: Node, traits: number, change: (node: Node) => Node): Node {
  if (!(root.traits & traits)) return root;
  const done = new Map<Node, Node>();
  const visit = (node: Node): Node => {
    let result = node.traits & traits ? done.get(node) : node;
    if (!result) {
      const children: Node[] = [];
      for (const child of childrenOf(node)) children.push(visit(child));
      done.set(node, (result = change(withChildren(node, children))));
    }
    return result;
  };
  return visit(root);
}

/** Told of each node in reading order, with the number of groups opened before it. */
export type Visitor = (node: Node, groupsBefore: number, backward: boolean) => Node;

/** Rebuilds a tree from left to right, parents first. The walk goes on inside what `change` returns. */
export function rewriteInOrder(root: Node, traits: number, change: Visitor): Node {
  const visit = (given: Node, groupsBefore: number, backward: boolean): Node => {
    if (!(given.traits & traits)) return given;
    const node = change(given, groupsBefore, backward);
    if (node.kind === 'group') {
      if (node.type === 'capture') groupsBefore++;
      backward = readsBackward(node.type, backward);
    }
    const children: Node[] = [];
    for (const child of childrenOf(node)) {
      children.push(visit(child, groupsBefore, backward));
      groupsBefore += child.groups;
    }
    return withChildren(node, children);
  };
  return visit(root, 0, false);
}

/** The leftmost leaf that passes the test. */
export function findLeaf(root: Node, traits: number, test: (leaf: Leaf) => boolean): Leaf | undefined {
  const seen = new Set<Node>();
  const pending = [root];
  for (let node; (node = pending.pop());) {
    if (!(node.traits & traits)) continue;
    if ('flags' in node) {
      if (test(node)) return node;
    } else if (!seen.has(node)) {
      seen.add(node);
      for (const child of childrenOf(node).toReversed()) pending.push(child);
    }
  }
  return undefined;
}
