// Each function visits only the nodes that have one of the given traits. None recurses, so the deepest
// tree allowed needs no more stack than a flat one.

import { childrenOf, readsBackward, withChildren } from './branches.js';
import { fold } from './fold.js';
import type { Leaf, Node } from './node.js';

/** A node, and where it stands in the tree being walked. */
export interface Located {
  readonly node: Node;
  readonly groupsBefore: number;
}

export function locatedChildren({ node: parent, groupsBefore: before }: Located): Located[] {
  let groups = before + (parent.kind === 'group' && parent.type === 'capture' ? 1 : 0);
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
    let groupsBefore = place.groupsBefore + place.node.groups;
    for (const node of childrenOf(place.node).toReversed()) {
      groupsBefore -= node.groups;
      if (node.traits & traits) pending.push({ node, groupsBefore });
    }
  }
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
  if (!(root.traits & traits)) return root;
  return fold<Node, Node>(
    root,
    (node) => (node.traits & traits ? childrenOf(node) : []),
    (node, children) => (node.traits & traits ? change(withChildren(node, children)) : node),
    new Map(),
  );
}

interface Rebuilding {
  readonly parent: Rebuilding | undefined;
  readonly node: Node;
  readonly backward: boolean;
  readonly children: Node[];
}

/** Rebuilds a tree from left to right, parents first. The walk goes on inside what `change` returns. */
export function rewriteInOrder(
  root: Node,
  traits: number,
  change: (node: Node, groupsBefore: number, backward: boolean) => Node,
): Node {
  let groupsBefore = 0;
  const enter = (given: Node, parent?: Rebuilding): Rebuilding => {
    let backward = parent?.backward ?? false;
    const node = change(given, groupsBefore, backward);
    if (node.kind === 'group') {
      if (node.type === 'capture') groupsBefore++;
      backward = readsBackward(node.type, backward);
    }
    return { parent, node, backward, children: [] };
  };
  if (!(root.traits & traits)) return root;
  for (let current = enter(root); ;) {
    const child = childrenOf(current.node)[current.children.length];
    if (!child) {
      const rebuilt = withChildren(current.node, current.children);
      if (!current.parent) return rebuilt;
      current = current.parent;
      current.children.push(rebuilt);
    } else if (child.traits & traits) {
      current = enter(child, current);
    } else {
      current.children.push(child);
      groupsBefore += child.groups;
    }
  }
}
