import { spellPossessiveCounts } from '../../../convert/possessive.js';
import { pairSurrogates } from '../../../convert/surrogates.js';
import { unfolded } from '../../../convert/unfold.js';
import { MULTILINE, UNICODE, type Flags } from '../../../engine/flags.js';
import { CompositionError } from '../../../errors.js';
import { withinStack } from '../../../nodes/limits.js';
import type { Node } from '../../../nodes/node.js';
import { checkClosed } from '../../../nodes/references.js';
import { ATOMIC_GROUP } from '../../../nodes/traits.js';
import { render } from '../../../render/render.js';
import { isLook, someNode } from '../../analysis/queries.js';
import { unsupported, type Foreign, type Target } from '../target.js';
import { withinAlphabet } from './alphabet.js';
import { lowerAssertions, withBoundaries } from './assertions.js';
import { plainCharacters } from './characters.js';
import { fitCounts } from './counts.js';
import { withMinimumsWrittenOut, withoutEmptyRounds } from './empty-rounds.js';
import { checkFeatures, withLookaroundsNamed } from './features.js';
import { checkGroups, checkNesting, checkSize, isTooLarge } from './limits.js';
import { forTestsOnly, isValidator, lowerLookarounds } from './lookarounds.js';
import { fixLookbehinds } from './lookbehinds.js';
import { lowerModern, withStableCharacters } from './modern.js';
import { nameGroups } from './names.js';
import { peelCounts } from './peel-counts.js';
import { withPlainLookbehinds } from './plain-lookbehinds.js';
import { checkHiddenGroups, lowerReferences } from './references.js';
import { joinSingleCharacters } from './single-characters.js';
import { spellLeaves } from './spell.js';
import { withSubroutines } from './subroutines.js';

export function translate(root: Node, target: Target): string {
  checkClosed(root);
  try {
    const tree = unfolded(pairSurrogates(root));
    if ('mode' in target)
      return withinStack(() => withStableCharacters(written(lowerModern(tree, target), target.mode)));
    return withinStack(() => spelledFor(target, lower(tree, target)));
  } catch (error) {
    if (!(error instanceof CompositionError) || error.code !== 'SPLIT_SURROGATE') throw error;
    throw unsupported(target, 'a part that reads code units', error.message);
  }
}

/** Leaves a tree of only what the target has. */
function lower(root: Node, target: Foreign): Node {
  checkNesting(root, target);
  checkHiddenGroups(root, target);
  const { alphabet, onlyTests } = target;
  const narrowed = (node: Node): Node => (alphabet ? withinAlphabet(node, alphabet) : node);
  let tree = narrowed(joinSingleCharacters(plainCharacters(withLookaroundsNamed(root, target), target)));
  if (alphabet && target.spelling.boundaries) tree = withBoundaries(tree, alphabet);

  if (!target.lookahead) tree = narrowed(peelCounts(tree));

  // Where lookarounds can be rewritten afterwards, the passes before may write some.
  const rewritesLooks =
    !target.lookahead && (onlyTests === true || (isValidator(tree) && needsLooks(tree, target)));
  const meanwhile = rewritesLooks ? withLookarounds(target) : target;
  // This writes lookarounds, which the rules for references must see.
  if (!target.atomicGroups && meanwhile.lookahead) tree = spellPossessiveCounts(tree);
  tree = lowerReferences(tree, target);
  if (onlyTests && !(tree.traits & ATOMIC_GROUP)) tree = forTestsOnly(tree);
  tree = narrowed(lowerAssertions(tree, meanwhile));
  if (rewritesLooks) tree = narrowed(lowerLookarounds(tree, target));
  checkFeatures(tree, root, target);

  if (target.emptyRound === 'endsAnyCount' || onlyTests) tree = withMinimumsWrittenOut(tree, target);
  if (target.emptyRound !== 'harmless') tree = withoutEmptyRounds(tree, target);
  if (target.lookbehind === 'fixed') tree = fixLookbehinds(tree, target);
  if (target.plainLookbehinds) tree = withPlainLookbehinds(tree, target);
  tree = fitCounts(tree, target);
  checkNesting(tree, target);
  checkGroups(tree, target);
  return tree;
}

function needsLooks(tree: Node, { spelling }: Foreign): boolean {
  const isLacking = (node: Node): boolean =>
    node.kind === 'assertion' &&
    ((node.flags & MULTILINE) !== 0 || (node.type === '\\B' && !spelling.boundaries?.[1]));
  return someNode(
    tree,
    (node) => (node.kind === 'group' && node.type === 'atomic') || isLacking(node) || isLook(node),
  );
}

function withLookarounds(target: Foreign): Foreign {
  return {
    ...target,
    lookahead: true,
    lookbehind: 'any',
    spelling: { ...target.spelling, boundaries: undefined },
  };
}

function spelledFor(target: Foreign, lowered: Node): string {
  const isCalling = target.subroutines && isTooLarge(lowered, target);
  if (!isCalling) checkSize(lowered, target);
  let tree = target.finish?.(lowered, target) ?? lowered;
  if (isCalling) checkSize((tree = withSubroutines(tree)), target);
  return (target.options?.(lowered) ?? '') + written(nameGroups(spellLeaves(tree, target), target), UNICODE);
}

function written(node: Node, flags: Flags): string {
  return render({ node, flags, origin: undefined }, { unmarked: true, uniqueNames: true }).source || '(?:)';
}
