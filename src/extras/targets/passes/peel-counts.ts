// A lookaround at the first or the last character of a quantifier becomes a repetition of its own. So
// `(?!-)[a-z-]{1,63}(?<!-)` is `[a-z](?:[a-z-]{0,61}[a-z])?`, as one would write it by hand. Longer matches still come
// first.

import { intersect, isSubset, subtract, type CodePoints } from '../../../engine/code-points.js';
import { alt, concat, isDenial, isLookbehind, repeat } from '../../../nodes/branches.js';
import { setOf } from '../../../nodes/char-set.js';
import type { Mult, Node } from '../../../nodes/node.js';
import { ANY_NODE } from '../../../nodes/traits.js';
import { rewrite } from '../../../nodes/traverse.js';
import { isLook } from '../../analysis/queries.js';
import { leafOf } from '../../analysis/sets.js';
import { oneCharacterOf } from './single-characters.js';

export function peelCounts(root: Node): Node {
  return rewrite(root, ANY_NODE, (node) => (node.kind === 'concat' ? peelInSequence(node.items) : node));
}

function peelInSequence(given: readonly Node[]): Node {
  const done: Node[] = [];
  const pending = given.toReversed();
  for (let item; (item = pending.pop());) {
    const members =
      item.kind === 'mult' && !item.count.lazy && item.count.min > 0 && oneCharacterOf(item.body);
    if (item.kind !== 'mult' || !members) {
      done.push(item);
      continue;
    }
    const [first, last] = [takeLooks(done, members, false), takeLooks(pending, members, true)];
    done.push(first === members && last === members ? item : peeled(item, members, first, last));
  }
  return concat(done);
}

/** Removes the lookarounds at one character from the end of a list, and returns the set as they narrow it. */
function takeLooks(list: Node[], members: CodePoints, isBehind: boolean): CodePoints {
  const look = list.at(-1);
  const seen = look && isLook(look) && isLookbehind(look.type) === isBehind && oneCharacterOf(look.body);
  if (!look || !seen) return members;
  list.pop();
  return takeLooks(list, (isDenial(look) ? subtract : intersect)(members, seen), isBehind);
}

function peeled(
  { body, count: { min, max } }: Mult,
  members: CodePoints,
  first: CodePoints,
  last: CodePoints,
): Node {
  const one = (set: CodePoints): Node => leafOf(setOf(set));
  if (last === members) return concat([one(first), repeat(body, min - 1, max - 1)]);
  if (first === members) return concat([repeat(body, min - 1, max - 1), one(last)]);
  const single = one(intersect(first, last));
  if (max === 1) return single;
  const rest = concat([repeat(body, Math.max(min - 2, 0), max - 2), one(last)]);
  if (min > 1) return concat([one(first), rest]);
  return isSubset(first, last)
    ? concat([one(first), repeat(rest, 0, 1)])
    : alt([concat([one(first), rest]), single]);
}
