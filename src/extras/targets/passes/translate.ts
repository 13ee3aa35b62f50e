import { spellPossessiveCounts } from '../../../convert/possessive.js';
import { pairSurrogates } from '../../../convert/surrogates.js';
import { unfolded } from '../../../convert/unfold.js';
import { UNICODE, type Flags } from '../../../engine/flags.js';
import { CompositionError } from '../../../errors.js';
import { withinStack } from '../../../nodes/limits.js';
import type { Node } from '../../../nodes/node.js';
import { checkClosed } from '../../../nodes/references.js';
import { render } from '../../../render/render.js';
import { unsupported, type Foreign, type Target } from '../target.js';
import { lowerAssertions } from './assertions.js';
import { plainCharacters, withinMode } from './characters.js';
import { fitCounts } from './counts.js';
import { withoutEmptyRounds } from './empty-rounds.js';
import { checkFeatures } from './features.js';
import { checkNesting, checkSize } from './limits.js';
import { fixLookbehinds } from './lookbehinds.js';
import { nameGroups } from './names.js';
import { lowerReferences } from './references.js';
import { spellLeaves } from './spell.js';

export function translate(root: Node, target: Target): string {
  checkClosed(root);
  try {
    const tree = unfolded(pairSurrogates(root));
    if ('mode' in target) return written(withinMode(lowerReferences(tree, target), target), target.mode);
    return withinStack(() => spelledFor(target, lower(tree, target)));
  } catch (error) {
    if (!(error instanceof CompositionError) || error.code !== 'SPLIT_SURROGATE') throw error;
    throw unsupported(target, 'a part that reads code units', error.message);
  }
}

/** Leaves a tree of only what the target has. */
function lower(root: Node, target: Foreign): Node {
  checkNesting(root, target);
  let tree = plainCharacters(root, target);
  // This writes lookarounds, which the rules for references must see.
  if (!target.atomicGroups && target.lookahead) tree = spellPossessiveCounts(tree);
  tree = lowerAssertions(lowerReferences(tree, target), target);
  checkFeatures(tree, target);
  if (target.emptyRound !== 'harmless') tree = withoutEmptyRounds(tree, target);
  if (target.lookbehind === 'fixed') tree = fixLookbehinds(tree, target);
  tree = fitCounts(tree, target);
  checkNesting(tree, target);
  checkSize(tree, target);
  return tree;
}

function spelledFor(target: Foreign, lowered: Node): string {
  const tree = nameGroups(spellLeaves(target.finish?.(lowered, target) ?? lowered, target), target);
  return (target.options?.(lowered) ?? '') + written(tree, UNICODE);
}

function written(node: Node, flags: Flags): string {
  return render({ node, flags, origin: undefined }, { unmarked: true, uniqueNames: true }).source || '(?:)';
}
