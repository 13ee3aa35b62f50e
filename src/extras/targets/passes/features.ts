import { DOT_ALL, MULTILINE, type Flags } from '../../../engine/flags.js';
import { clip } from '../../../errors.js';
import { isLookaround, isLookbehind } from '../../../nodes/branches.js';
import { codePointsOf } from '../../../nodes/class-contents.js';
import type { Class, Group, Node } from '../../../nodes/node.js';
import { ANY_NODE, BOUND_REFERENCE } from '../../../nodes/traits.js';
import { walk } from '../../../nodes/traverse.js';
import { render } from '../../../render/render.js';
import { MARK } from '../../parts/marks.js';
import { unsupported, type Foreign } from '../target.js';

function findNode(root: Node, test: (node: Node) => boolean): Node | undefined {
  const seen = new Set<Node>();
  let found: Node | undefined;
  walk(root, ANY_NODE, (node) => {
    if (found || seen.has(node)) return false;
    if (test(node)) found = node;
    return Boolean(seen.add(node));
  });
  return found;
}

export function someNode(root: Node, test: (node: Node) => boolean): boolean {
  return findNode(root, test) !== undefined;
}

export function isLook(node: Node): node is Group {
  return node.kind === 'group' && isLookaround(node.type);
}

export function asserts(node: Node): boolean {
  return node.kind === 'assertion' || isLook(node);
}

/** For a tree of plain characters. */
export function isLargeClass(node: Node): node is Class {
  return node.kind === 'class' && codePointsOf(node.bracket).length >= 32;
}

export function isNever(node: Node): boolean {
  return node.kind === 'alt' && node.items.length === 0;
}

/** Refuses the kinds of group that the target lacks. `given` is the tree as its author wrote it. */
export function checkFeatures(root: Node, given: Node, target: Foreign): void {
  const find = (tree: Node, test: (type: Group['type']) => boolean): Node | undefined =>
    findNode(tree, (node) => node.kind === 'group' && test(node.type));
  const isLacking = (type: Group['type']): boolean =>
    isLookbehind(type) ? target.lookbehind === 'none' : isLookaround(type) && !target.lookahead;
  const isAtomic = (type: Group['type']): boolean => type === 'atomic';
  const hasLook = find(root, isLacking);
  const own = hasLook && find(given, isLacking);
  // A possessive count may have become a lookahead.
  if (!target.atomicGroups && (find(root, isAtomic) || (hasLook && !own && find(given, isAtomic))))
    throw unsupported(target, 'an atomic group or a possessive count', 'Use a plain group or count.');
  if (!hasLook) return;
  const construct = own ? nameOf(own, given) : '\\b, \\B, or ^ or $ under the m flag, in this place';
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
      (own && isReadyMade(own) ? ' Or pass an alphabet of ASCII.' : ''),
  );
}

/** Only the ready-made parts write this class. */
function isReadyMade(look: Node): boolean {
  return someNode(look, (node) => node.kind === 'class' && node.raw === MARK);
}

function nameOf(look: Node, whole: Node): string {
  const isBehind = (node: Node): boolean => node.kind === 'group' && isLookbehind(node.type);
  if (isReadyMade(look)) {
    return someNode(whole, (node) => isBehind(node) && isReadyMade(node))
      ? 'wholeWord(), which looks at the characters around the word'
      : 'loosely(), which looks ahead for a mark on its last letter';
  }
  return `the ${isBehind(look) ? 'lookbehind' : 'lookahead'}${sourceOf(look)}`;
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
