// From a pattern to a target's source, in phases. Each says what it may assume of the tree.

import { spellPossessiveCounts } from '../../../convert/possessive.js';
import { pairSurrogates } from '../../../convert/surrogates.js';
import { unfolded } from '../../../convert/unfold.js';
import { UNICODE, type Flags } from '../../../engine/flags.js';
import { CompositionError } from '../../../errors.js';
import type { Node } from '../../../nodes/node.js';
import { checkClosed } from '../../../nodes/references.js';
import { ATOMIC_GROUP } from '../../../nodes/traits.js';
import { render } from '../../../render/render.js';
import { unsupported, type Foreign, type Target } from '../target.js';
import { withinAlphabet } from './alphabet.js';
import { assertionsAsLookarounds, lowerAssertions, withBoundaries } from './assertions.js';
import { plainCharacters } from './characters.js';
import { fitCounts } from './counts.js';
import { withMinimumsWrittenOut, withoutEmptyRounds } from './empty-rounds.js';
import { checkFeatures, withLookaroundsNamed } from './features.js';
import { checkGroups, checkNesting, checkSize, isTooLarge } from './limits.js';
import { forTestsOnly, lowerLookarounds, rewritesLookarounds } from './lookarounds.js';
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
    if ('mode' in target) return withStableCharacters(written(lowerModern(tree, target), target.mode));
    return spelledFor(target, lower(tree, target));
  } catch (error) {
    if (!(error instanceof CompositionError) || error.code !== 'SPLIT_SURROGATE') throw error;
    throw unsupported(target, 'a part that reads code units', error.message);
  }
}

/** Leaves a tree of only what the target has. */
function lower(root: Node, target: Foreign): Node {
  checkNesting(root, target);
  checkHiddenGroups(root, target);
  const plain = withPlainCharacters(root, target);
  const own = rewritesLookarounds(plain, target) ? byAutomaton(plain, target) : oneByOne(plain, target);
  checkFeatures(own, root, target);
  return withinLimits(withSameBehaviour(own, target), target);
}

/**
 * Assumes nothing. Afterwards only texts and plain classes match characters, and lookarounds at one character are
 * merged into classes where possible.
 */
function withPlainCharacters(root: Node, target: Foreign): Node {
  const { alphabet, lookahead, spelling } = target;
  const plain = plainCharacters(withLookaroundsNamed(root, target), target);
  let tree = withinAlphabet(joinSingleCharacters(plain), alphabet);
  if (alphabet && spelling.boundaries) tree = withBoundaries(tree, alphabet);
  return lookahead ? tree : withinAlphabet(peelCounts(tree), alphabet);
}

/** Assumes plain characters. Replaces each construct that the target lacks with one that it has. */
function oneByOne(root: Node, target: Foreign): Node {
  // This writes lookarounds, which the rules for references must see.
  const tree = target.lookahead && !target.atomicGroups ? spellPossessiveCounts(root) : root;
  return withinAlphabet(lowerAssertions(lowerReferences(tree, target), target), target.alphabet);
}

/**
 * Assumes plain characters. Writes all that the target lacks as lookarounds, and then has an automaton remove those.
 */
function byAutomaton(root: Node, target: Foreign): Node {
  let tree = lowerReferences(spellPossessiveCounts(root), target);
  if (target.onlyTests && !(tree.traits & ATOMIC_GROUP)) tree = forTestsOnly(tree);
  tree = withinAlphabet(assertionsAsLookarounds(tree, target), target.alphabet);
  return withinAlphabet(lowerLookarounds(tree, target), target.alphabet);
}

/** Assumes only constructs that the target has. Rewrites those that it would run otherwise than JavaScript does. */
function withSameBehaviour(root: Node, target: Foreign): Node {
  let tree = root;
  if (target.emptyRound === 'endsAnyCount' || target.onlyTests) tree = withMinimumsWrittenOut(tree, target);
  if (target.emptyRound !== 'harmless') tree = withoutEmptyRounds(tree, target);
  if (target.lookbehind === 'fixed') tree = fixLookbehinds(tree, target);
  return target.plainLookbehinds ? withPlainLookbehinds(tree, target) : tree;
}

/** Assumes that no later step adds a quantifier or a capturing group. */
function withinLimits(root: Node, target: Foreign): Node {
  const tree = fitCounts(root, target);
  checkNesting(tree, target);
  checkGroups(tree, target);
  return tree;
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
