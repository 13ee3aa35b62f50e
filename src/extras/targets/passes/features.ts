import { DOT_ALL, MULTILINE, type Flags } from '../../../engine/flags.js';
import { clip } from '../../../errors.js';
import { isLookbehind } from '../../../nodes/branches.js';
import { codePointsOf } from '../../../nodes/class-contents.js';
import type { Class, Group, Node } from '../../../nodes/node.js';
import { ANY_NODE, BOUND_REFERENCE } from '../../../nodes/traits.js';
import { rewrite, walk } from '../../../nodes/traverse.js';
import { render } from '../../../render/render.js';
import { findNode, isAnchored, isLook, someNode } from '../../analysis/queries.js';
import { unsupported, type Foreign } from '../target.js';

/** For a tree of plain characters. */
export function isLargeClass(node: Node): node is Class {
  return node.kind === 'class' && codePointsOf(node.bracket).length >= 32;
}

function isLacking(node: Node, target: Foreign): node is Group {
  return isLook(node) && (isLookbehind(node.type) ? target.lookbehind === 'none' : !target.lookahead);
}

/** Notes how the author wrote each lookaround that the target lacks, so that a message can name one that is left. */
export function withLookaroundsNamed(root: Node, target: Foreign): Node {
  return rewrite(root, ANY_NODE, (node) =>
    isLacking(node, target) ? { ...node, wording: { ...node.wording, original: nameOf(node) } } : node,
  );
}

/** Refuses the kinds of group that the target lacks. `given` is the tree as its author wrote it. */
export function checkFeatures(root: Node, given: Node, target: Foreign): void {
  const isAtomic = (node: Node): boolean => node.kind === 'group' && node.type === 'atomic';
  const hasLook = someNode(root, (node) => isLacking(node, target));
  const named = findNode(root, (node) => isLacking(node, target) && node.wording?.original !== undefined) as
    Group | undefined;
  // A possessive quantifier may have become a lookahead.
  if (!target.atomicGroups && (someNode(root, isAtomic) || (hasLook && !named && someNode(given, isAtomic))))
    throw unsupported(
      target,
      'an atomic group or a possessive quantifier',
      'Use a plain group or quantifier.',
    );
  if (!hasLook) return;

  const construct = named?.wording?.original ?? '\\b, \\B, or ^ or $ under the m flag, in this place';
  const alphabet = named?.wording?.maker ? ' Or pass an alphabet of ASCII.' : '';
  const isWholeText = !target.lookahead && isAnchored(root, 0) && isAnchored(root, -1);
  if (target.onlyTests || (isWholeText && root.groups === 0)) {
    const wayOut = `Check that rule with a pattern of its own.${alphabet}`;
    throw unsupported(
      target,
      `${construct} together with the rest, in a form of sane size and speed`,
      wayOut,
    );
  }
  const wayOut = isWholeText
    ? 'It can be rewritten in a pattern that has no groups: drop them with withoutGroups().'
    : 'Match the context too, and capture the part that you want.';
  throw unsupported(target, construct, wayOut + alphabet);
}

function nameOf(look: Group): string {
  const { maker, original } = look.wording ?? {};
  if (maker) return `${maker.call}, which ${maker.reason}`;
  return original ?? `the ${isLookbehind(look.type) ? 'lookbehind' : 'lookahead'}${sourceOf(look)}`;
}

/** Only if it stands alone under one set of flags, so that the source is what its author would know. */
function sourceOf(look: Node): string {
  const flags = new Set<Flags>();
  walk(look, ANY_NODE, (node) => {
    if (node.kind === 'text' || node.kind === 'class') flags.add(node.flags);
    return true;
  });
  const [only = 0, another] = flags;
  if (another !== undefined || look.size > 1000 || look.traits & BOUND_REFERENCE) return '';
  return ` ${clip(render({ node: look, flags: only | MULTILINE | DOT_ALL, origin: undefined }, { unmarked: true }).source)}`;
}
