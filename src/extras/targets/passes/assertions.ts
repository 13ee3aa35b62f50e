// Line anchors and word boundaries, as lookarounds where the target's own would mean something else.

import { boundaryAsLookarounds, foldsDifferently } from '../../../convert/case.js';
import { intersect, type CodePoints } from '../../../engine/code-points.js';
import { MULTILINE, UNICODE } from '../../../engine/flags.js';
import { bracket } from '../../../nodes/brackets.js';
import { alt, concat, group } from '../../../nodes/branches.js';
import { codePointsOfEscape } from '../../../nodes/class-contents.js';
import { assertion, characterClass, dot } from '../../../nodes/leaves.js';
import type { Assertion, Node } from '../../../nodes/node.js';
import { ANY_NODE } from '../../../nodes/traits.js';
import { findLeaf } from '../../../nodes/traverse.js';
import { unsupported, type Foreign } from '../target.js';
import { plainCharacters } from './characters.js';
import { CHECKED, FREE, OTHER, withNeighbours, WORD, type Kinds } from './neighbours.js';
import { oneCharacterOf } from './single-characters.js';

export function lowerAssertions(root: Node, target: Foreign): Node {
  const differs = (node: Node): node is Assertion =>
    node.kind === 'assertion' &&
    (isBoundary(node)
      ? !target.spelling.boundaries || foldsDifferently(node, UNICODE)
      : (node.flags & MULTILINE) !== 0);
  if (!findLeaf(root, ANY_NODE, differs)) return root;
  return withNeighbours(root, (node, before, after) => {
    if (!differs(node)) return undefined;
    return plainCharacters(
      isBoundary(node) ? boundary(node, before, after, target) : lineAnchor(node, target),
      target,
    );
  });
}

/** Beside a word character, a look for no other is `\b`. With an alphabet, that is what is left of `wholeWord`. */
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

function lineAnchor({ type }: Assertion, target: Foreign): Node {
  if (type === '^' ? target.lookbehind !== 'none' : target.lookahead)
    return group(dot(0), type === '^' ? 'notBehind' : 'notAhead');
  throw unsupported(
    target,
    `${type} under the m flag`,
    'Match line by line, or match the line break itself.',
  );
}

/** Where one side is known, a look at the other is enough. */
function boundary(leaf: Assertion, before: Kinds, after: Kinds, target: Foreign): Node {
  const word = characterClass(bracket([{ kind: 'escape', source: '\\w' }]), leaf.flags);
  const isKnown = (side: Kinds): boolean => !(side & FREE) && !(side & WORD && side & OTHER);
  const wantsWord = (known: Kinds): boolean => !(known & WORD) === (leaf.type === '\\b');
  if (isKnown(before) && isKnown(after))
    return wantsWord(before) === Boolean(after & WORD) ? concat([]) : alt([]);
  if (target.lookahead && isKnown(before)) return group(word, wantsWord(before) ? 'ahead' : 'notAhead');
  if (target.lookbehind === 'none') {
    const construct = `${leaf.type} under i and u, where ſ and the Kelvin sign are word characters`;
    throw unsupported(target, construct, `Put /${leaf.type}/ there as a part of its own.`);
  }
  if (isKnown(after)) return group(word, wantsWord(after) ? 'behind' : 'notBehind');
  return boundaryAsLookarounds(leaf.type === '\\B', leaf.flags);
}
