// Removes lookarounds, for an engine that has none. Where only yes or no is asked, one at an end of the pattern can
// simply consume what it tests. The rest go through an automaton, which is also right for a match that is the whole
// text.

import { invert, subtract, SURROGATES, type CodePoints } from '../../../engine/code-points.js';
import { MULTILINE, UNICODE } from '../../../engine/flags.js';
import { alt, childrenOf, concat, isLookbehind, mult } from '../../../nodes/branches.js';
import { setOf } from '../../../nodes/char-set.js';
import { codePointsOf } from '../../../nodes/class-contents.js';
import { assertion } from '../../../nodes/leaves.js';
import type { Node } from '../../../nodes/node.js';
import { ANY_NODE, ATOMIC_GROUP, BOUND_REFERENCE } from '../../../nodes/traits.js';
import { rewrite } from '../../../nodes/traverse.js';
import { isAnchored, isLook, someNode, type Side } from '../../analysis/queries.js';
import { leafOf } from '../../analysis/sets.js';
import { doubtAboutSteps } from '../../analysis/step-bound/proof.js';
import { withoutLookarounds } from '../../language/without-lookarounds.js';
import type { Foreign } from '../target.js';
import { plainCharacters } from './characters.js';
import { oneCharacterOf } from './single-characters.js';

/** A rewritten pattern may be this long, and a few times the length of the one that was given. */
const SANE = { length: 4000, times: 4 };

/**
 * Drops the captures, which change no yes or no. Nor does laziness, but on a longer body it can save time, so it stays
 * there.
 */
export function forTestsOnly(root: Node): Node {
  return rewrite(root, ANY_NODE, (node) => {
    if (node.kind === 'group' && (node.type === 'capture' || node.type === 'plain')) return node.body;
    if (node.kind !== 'mult' || !oneCharacterOf(node.body)) return node;
    const { min, max } = node.count;
    return mult(node.body, { min, max, lazy: false });
  });
}

/** Whether every match is the whole text, and has no groups. */
export function isValidator(root: Node): boolean {
  return root.groups === 0 && isAnchored(root, 0) && isAnchored(root, -1);
}

/** Whether the target lacks lookarounds, and a pattern that only passes the same tests will do for this one. */
export function rewritesLookarounds(root: Node, { lookahead, onlyTests, spelling }: Foreign): boolean {
  const isLacking = (node: Node): boolean => {
    if (node.kind !== 'assertion') return (node.kind === 'group' && node.type === 'atomic') || isLook(node);
    return (node.flags & MULTILINE) !== 0 || (node.type === '\\B' && !spelling.boundaries?.[1]);
  };
  return !lookahead && (onlyTests === true || (isValidator(root) && someNode(root, isLacking)));
}

/** The lookarounds stay, if no form of sane size and speed is found. */
export function lowerLookarounds(root: Node, target: Foreign): Node {
  const characters = subtract(target.alphabet ?? invert([]), SURROGATES);
  const tree = target.onlyTests ? takingEnds(takingEnds(root, 0), -1) : root;
  if (!someNode(tree, isLook) || tree.traits & (BOUND_REFERENCE | ATOMIC_GROUP)) return tree;
  const forms = withoutLookarounds(tree, characters, SANE.length + SANE.times * lengthOf(tree));
  const plain = target.onlyTests ? asSafeAs(root, forms) : forms[0];
  return plain ? plainCharacters(plain, target) : tree;
}

/** A lookaround can end an attempt early, where a rewritten form would backtrack for long. */
function asSafeAs(root: Node, [best, ...others]: readonly Node[]): Node | undefined {
  // A rewritten pattern has no lookarounds, so its proof is the quicker one.
  return !best || isSafe(best) || !isSafe(root) ? best : others.find(isSafe);
}

function isSafe(node: Node): boolean {
  return doubtAboutSteps({ node, flags: UNICODE, origin: undefined }, node.size) === undefined;
}

function lengthOf(node: Node): number {
  if (node.kind === 'class') return 3 * codePointsOf(node.bracket).length;
  return childrenOf(node).reduce((sum, child) => sum + lengthOf(child), 'flags' in node ? node.size : 1);
}

function takingEnds(node: Node, side: Side): Node {
  if (node.kind === 'alt') return alt(node.items.map((item) => takingEnds(item, side)));
  const outermost = node.kind === 'concat' && node.items.at(side);
  if (outermost) {
    const rest = node.items.toSpliced(side, 1);
    return concat(side ? [...rest, takingEnds(outermost, side)] : [takingEnds(outermost, side), ...rest]);
  }
  if (!isLook(node) || isLookbehind(node.type) !== (side === 0)) return node;
  if (!node.type.startsWith('not')) return takingEnds(node.body, side);
  const set: CodePoints | undefined = oneCharacterOf(node.body);
  if (!set) return node;
  const other = invert(set).length > 0 ? [leafOf(setOf(invert(set)))] : [];
  return alt(side ? [...other, assertion('end')] : [assertion('start'), ...other]);
}
