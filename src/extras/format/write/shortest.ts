// The shortest text for a node that has no field. Assertions are left to the check of the result.

import { setOfNode } from '../../../convert/one-character.js';
import { unfolded } from '../../../convert/unfold.js';
import { stringsAsChoice } from '../../../convert/case.js';
import { codePointsIn, intersect, type CodePoints } from '../../../engine/code-points.js';
import { hasPropertyOfStrings, mayHoldStrings } from '../../../nodes/brackets.js';
import { childrenOf } from '../../../nodes/branches.js';
import { codePointsOfSet } from '../../../nodes/char-set.js';
import { codePointsOf } from '../../../nodes/class-contents.js';
import { checkLength } from '../../../nodes/limits.js';
import type { Class, Dot, Node } from '../../../nodes/node.js';
import { HALF_CHARACTER } from '../../../nodes/traits.js';
import { isLook } from '../../analysis/queries.js';

const known = new WeakMap<Node, string | undefined>();

/** Nothing, if the node never matches. */
export function shortestText(node: Node): string | undefined {
  if (!known.has(node)) known.set(node, find(node));
  return known.get(node);
}

function find(node: Node): string | undefined {
  if (isLook(node)) return '';
  switch (node.kind) {
    case 'text':
      return node.text;
    case 'class':
    case 'dot':
      return memberOf(node);
    case 'source':
    case 'words':
      return shortestText(unfolded(node));
    case 'alt': {
      const texts = node.items.flatMap((item) => shortestText(item) ?? []);
      return (
        texts.find((text) => text === ' ' && !texts.includes('')) ??
        texts.sort((a, b) => a.length - b.length)[0]
      );
    }
    case 'mult': {
      const text = node.count.min > 0 ? shortestText(node.body) : '';
      checkLength((text?.length ?? 0) * node.count.min);
      return text?.repeat(node.count.min);
    }
    default: {
      const texts = childrenOf(node).map(shortestText);
      return texts.includes(undefined) ? undefined : texts.join('');
    }
  }
}

/** A space if it will do. Or else the first that the author wrote, which for `[T_]` is more natural than the lowest. */
function memberOf(leaf: Class | Dot): string | undefined {
  if (leaf.kind === 'dot') return ' ';
  if (mayHoldStrings(leaf.bracket) && !hasPropertyOfStrings(leaf.bracket))
    return shortestText(stringsAsChoice(leaf));
  const set = leaf.traits & HALF_CHARACTER ? undefined : setOfNode(leaf);
  const members = set ? codePointsOfSet(set) : codePointsOf(leaf.bracket);
  const first = leaf.bracket.members.slice(0, 1).flatMap(codePointsOf);
  const liked: CodePoints[] = [codePointsIn(' '), first, [[0x21, 0x7e]], members];
  const [span] = liked.flatMap((each) => intersect(each, members));
  return span && String.fromCodePoint(span[0]);
}
