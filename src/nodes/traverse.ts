// Each function visits only the nodes that have one of the given traits. None recurses, so the deepest
// tree allowed needs no more stack than a flat one.

import { childrenOf, isCapture, readsBackward, withChildren } from './branches.js';
import { fold } from './fold.js';
import type { Leaf, Node } from './node.js';

/** A node, and where it stands in the tree being walked. */
export interface Located {
  readonly node: Node;
  readonly groupsBefore: number;
}

export function locatedChildren({ node: parent, groupsBefore: before }: Located): Located[] {
  let groups = before + (isCapture(parent) ? 1 : 0);
  return childrenOf(parent).map((node) => {
    const groupsBefore = groups;
    groups += node.groups;
    return { node, groupsBefore };
  });
}

/** Visits nodes from left to right, parents first. The visitor says whether to go on inside. */
export function walk(root: Node, traits: number, visit: (node: Node, groupsBefore: number) => boolean): void {
  const pending: Located[] = root.traits & traits ? [{ node: root, groupsBefore: 0 }] : [];
  for (let place; (place = pending.pop());) {
    if (!visit(place.node, place.groupsBefore)) continue;
    for (const child of locatedChildren(place).reverse()) if (child.node.traits & traits) pending.push(child);
  }
}

/** From left to right, parents first. */
export function nodesWith(root: Node, traits: number): Located[] {
  const found: Located[] = [];
  walk(root, traits, (node, groupsBefore) => found.push({ node, groupsBefore }) > 0);
  return found;
}

/** The leftmost leaf that passes the test. A shared subtree is searched once. */
export function findLeaf(root: Node, traits: number, test: (leaf: Leaf) => boolean): Leaf | undefined {
  const seen = new Set<Node>();
  let found: Leaf | undefined;
  walk(root, traits, (node) => {
    if (found) return false;
    if (!('flags' in node)) return !seen.has(node) && Boolean(seen.add(node));
    if (test(node)) found = node;
    return false;
  });
  return found;
}

/** Rebuilds a tree from its leaves up. A shared subtree is visited once, and stays shared. */
export function rewrite(root: Node, traits: number, change: (node: Node) => Node): Node {
  return fold<Node, Node>(
    root,
    (node) => (node.traits & traits ? childrenOf(node) : []),
    (node, children) => (node.traits & traits ? change(withChildren(node, children)) : node),
    new Map(),
  );
}

/** Rebuilds a tree from left to right, parents first. The walk goes on inside what `change` returns. */
export function rewriteInOrder(
  root: Node,
  traits: number,
  change: (node: Node, groupsBefore: number, backward: boolean) => Node,
): Node {
  let groupsBefore = 0;
  const enter = (step: { node: Node; backward: boolean }): (typeof step)[] => {
    if (!(step.node.traits & traits)) {
      groupsBefore += step.node.groups;
      return [];
    }
    const node = change(step.node, groupsBefore, step.backward);
    step.node = node;
    if (isCapture(node)) groupsBefore++;
    const backward = node.kind === 'group' ? readsBackward(node.type, step.backward) : step.backward;
    return childrenOf(node).map((child) => ({ node: child, backward }));
  };
  return fold({ node: root, backward: false }, enter, ({ node }, children: Node[]) =>
    withChildren(node, children),
  );
}
