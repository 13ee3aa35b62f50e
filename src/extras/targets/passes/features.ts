import { isLookaround, isLookbehind } from '../../../nodes/branches.js';
import type { Group, Node } from '../../../nodes/node.js';
import { ANY_NODE } from '../../../nodes/traits.js';
import { walk } from '../../../nodes/traverse.js';
import { unsupported, type Foreign } from '../target.js';

export function someNode(root: Node, test: (node: Node) => boolean): boolean {
  const seen = new Set<Node>();
  let found = false;
  walk(root, ANY_NODE, (node) => {
    if (found || seen.has(node)) return false;
    found = test(node);
    return Boolean(seen.add(node));
  });
  return found;
}

export function asserts(node: Node): boolean {
  return node.kind === 'assertion' || (node.kind === 'group' && isLookaround(node.type));
}

/** Refuses the kinds of group that the target lacks. */
export function checkFeatures(root: Node, target: Foreign): void {
  const has = (test: (type: Group['type']) => boolean): boolean =>
    someNode(root, (node) => node.kind === 'group' && test(node.type));
  const matchTheContext = 'Match the context too, and capture the part that you want.';
  if (!target.atomicGroups && has((type) => type === 'atomic'))
    throw unsupported(target, 'an atomic group or a possessive count', 'Use a plain group or count.');
  if (target.lookbehind === 'none' && has(isLookbehind))
    throw unsupported(target, 'a lookbehind', matchTheContext);
  if (!target.lookahead && has(isLookaround)) throw unsupported(target, 'a lookahead', matchTheContext);
}
