// Line anchors and word boundaries, as lookarounds where the target's own would mean something else.

import { boundaryAsLookarounds, foldsDifferently } from '../../../convert/case.js';
import { intersect, type CodePoints } from '../../../engine/code-points.js';
import { MULTILINE, UNICODE } from '../../../engine/flags.js';
import { bracket } from '../../../nodes/brackets.js';
import { alt, concat, group, isLookbehind } from '../../../nodes/branches.js';
import { codePointsOfEscape } from '../../../nodes/class-contents.js';
import { assertion, characterClass, dot } from '../../../nodes/leaves.js';
import type { Assertion, Node } from '../../../nodes/node.js';
import { ANY_NODE } from '../../../nodes/traits.js';
import { findLeaf } from '../../../nodes/traverse.js';
import { unsupported, type Foreign } from '../target.js';
import { plainCharacters } from './characters.js';
import { CHECKED, FREE, OTHER, withNeighbours, WORD, type Kinds } from './neighbours.js';
import { oneCharacterOf } from './single-characters.js';

/** What an assertion may be written with. */
interface Means {
  readonly ahead: boolean;
  readonly behind: boolean;
  readonly boundaries: boolean;
  /** Whether lookbehinds are left as they are. */
  readonly skipsLookbehinds?: boolean;
}

export function lowerAssertions(root: Node, target: Foreign): Node {
  const { lookahead, lookbehind, spelling } = target;
  const means = { ahead: lookahead, behind: lookbehind !== 'none', boundaries: Boolean(spelling.boundaries) };
  return rewriteAssertions(root, target, means);
}

/** For a tree whose lookarounds are taken out afterwards. */
export function assertionsAsLookarounds(root: Node, target: Foreign): Node {
  return rewriteAssertions(root, target, { ahead: true, behind: true, boundaries: false });
}

/** For an engine whose lookbehinds cannot hold every lookaround. */
export function boundariesAsLookarounds(root: Node, target: Foreign): Node {
  return rewriteAssertions(root, target, {
    ahead: true,
    behind: true,
    boundaries: false,
    skipsLookbehinds: true,
  });
}

function rewriteAssertions(root: Node, target: Foreign, means: Means): Node {
  const differs = (node: Node): node is Assertion =>
    node.kind === 'assertion' &&
    (isBoundary(node)
      ? !means.boundaries || foldsDifferently(node, UNICODE)
      : (node.flags & MULTILINE) !== 0);
  if (!findLeaf(root, ANY_NODE, differs)) return root;
  return withNeighbours(root, (node, before, after) => {
    if (means.skipsLookbehinds && node.kind === 'group' && isLookbehind(node.type)) return node;
    if (!differs(node)) return undefined;
    const looks = isBoundary(node) ? boundary(node, before, after, means) : lineAnchor(node, means);
    if (!looks) throw refusalOf(node, target);
    return plainCharacters(looks, target);
  });
}

function refusalOf(leaf: Assertion, target: Foreign): Error {
  const { type } = leaf;
  if (!isBoundary(leaf))
    return unsupported(
      target,
      `${type} under the m flag`,
      'Match line by line, or match the line break itself.',
    );
  const construct = `${type} under i and u, where ſ and the Kelvin sign are word characters`;
  return unsupported(target, construct, `Put /${type}/ there as a part of its own.`);
}

/**
 * Beside a word character, a lookaround for no other word character is `\b`. With an alphabet, that is all that is
 * left of `wholeWord`.
 */
export function withBoundaries(root: Node, alphabet: CodePoints): Node {
  const word = String(intersect(codePointsOfEscape('\\w'), alphabet));
  return withNeighbours(root, (node, before, after) => {
    if (node.kind !== 'group' || !node.type.startsWith('not') || String(oneCharacterOf(node.body)) !== word)
      return undefined;
    return ((node.type === 'notAhead' ? before : after) & ~CHECKED) === WORD ? assertion('\\b') : undefined;
  });
}

function isBoundary({ type }: Assertion): boolean {
  return type.startsWith('\\');
}

function lineAnchor({ type }: Assertion, means: Means): Node | undefined {
  if (type === '^') return means.behind ? group(dot(0), 'notBehind') : undefined;
  return means.ahead ? group(dot(0), 'notAhead') : undefined;
}

/** Where one side is known, a lookaround at the other is enough. */
function boundary(leaf: Assertion, before: Kinds, after: Kinds, means: Means): Node | undefined {
  const word = characterClass(bracket([{ kind: 'escape', source: '\\w' }]), leaf.flags);
  const isKnown = (side: Kinds): boolean => !(side & FREE) && !(side & WORD && side & OTHER);
  const wantsWord = (known: Kinds): boolean => !(known & WORD) === (leaf.type === '\\b');
  if (isKnown(before) && isKnown(after))
    return wantsWord(before) === Boolean(after & WORD) ? concat([]) : alt([]);
  if (means.ahead && isKnown(before)) return group(word, wantsWord(before) ? 'ahead' : 'notAhead');
  if (!means.behind) return undefined;
  if (isKnown(after)) return group(word, wantsWord(after) ? 'behind' : 'notBehind');
  return boundaryAsLookarounds(leaf.type === '\\B', leaf.flags);
}
