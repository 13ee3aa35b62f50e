import { DOT_ALL, MULTILINE, type Flags } from '../../../engine/flags.js';
import { clip } from '../../../errors.js';
import { isLookaround, isLookbehind } from '../../../nodes/branches.js';
import { codePointsOf } from '../../../nodes/class-contents.js';
import type { Class, Group, Node } from '../../../nodes/node.js';
import { ANY_NODE, BOUND_REFERENCE } from '../../../nodes/traits.js';
import { walk } from '../../../nodes/traverse.js';
import { render } from '../../../render/render.js';
import { findNode } from '../../analysis/queries.js';
import { unsupported, type Foreign } from '../target.js';

/** For a tree of plain characters. */
export function isLargeClass(node: Node): node is Class {
  return node.kind === 'class' && codePointsOf(node.bracket).length >= 32;
}

/** Refuses the kinds of group that the target lacks. `given` is the tree as its author wrote it. */
export function checkFeatures(root: Node, given: Node, target: Foreign): void {
  const find = (tree: Node, test: (type: Group['type']) => boolean): Group | undefined =>
    findNode(tree, (node) => node.kind === 'group' && test(node.type)) as Group | undefined;
  const isLacking = (type: Group['type']): boolean =>
    isLookbehind(type) ? target.lookbehind === 'none' : isLookaround(type) && !target.lookahead;
  const isAtomic = (type: Group['type']): boolean => type === 'atomic';
  const hasLook = find(root, isLacking);
  const own = hasLook && find(given, isLacking);
  // A possessive count may have become a lookahead.
  if (!target.atomicGroups && (find(root, isAtomic) || (hasLook && !own && find(given, isAtomic))))
    throw unsupported(target, 'an atomic group or a possessive count', 'Use a plain group or count.');
  if (!hasLook) return;
  const construct = own ? nameOf(own) : '\\b, \\B, or ^ or $ under the m flag, in this place';
  if (target.onlyTests)
    throw unsupported(
      target,
      `${construct} in a form of sane size`,
      'Check that rule with a pattern of its own.',
    );
  throw unsupported(
    target,
    construct,
    'Match the context too, and capture the part that you want.' +
      (own?.purpose ? ' Or pass an alphabet of ASCII.' : ''),
  );
}

function nameOf(look: Group): string {
  return look.purpose ?? `the ${isLookbehind(look.type) ? 'lookbehind' : 'lookahead'}${sourceOf(look)}`;
}

/** Only if it stands alone under one set of flags, so that the source is what its author would know. */
function sourceOf(look: Node): string {
  const flags = new Set<Flags>();
  walk(look, ANY_NODE, (node) => {
    if (node.kind === 'text' || node.kind === 'class') flags.add(node.flags);
    return true;
  });
  const [only = 0, another] = flags;
  if (another !== undefined || look.traits & BOUND_REFERENCE) return '';
  return ` ${clip(render({ node: look, flags: only | MULTILINE | DOT_ALL, origin: undefined }, { unmarked: true }).source)}`;
}
