import { alt, concat, group, repeat } from '../nodes/branches.js';
import { verbatim } from '../nodes/leaves.js';
import type { Node } from '../nodes/node.js';
import { ATOMIC_GROUP } from '../nodes/traits.js';
import { rewriteInOrder } from '../nodes/traverse.js';
import { mayBeEmpty } from './widths.js';
import { isOneCharacter, unwrapped } from './one-character.js';

/**
 * An atomic count of one character has only one way to end: where no more can be taken. A lookaround says
 * that, so `\w++` is `\w+(?!\w)`, and needs no helper group.
 */
export function spellPossessiveCounts(root: Node): Node {
  return rewriteInOrder(root, ATOMIC_GROUP, (node, _, backward) => {
    const counted = node.kind === 'group' && node.type === 'atomic' ? unwrapped(node.body) : undefined;
    if (counted?.kind !== 'mult' || counted.count.lazy || !isOneCharacter(counted.body)) return node;
    const { min, max } = counted.count;
    const times = (least: number, most: number): Node => repeat(counted.body, least, most);
    if (min === max) return counted;
    const last = group(counted.body, backward ? 'notBehind' : 'notAhead');
    const all = concat(backward ? [last, times(min, max - 1)] : [times(min, max - 1), last]);
    return max === Infinity ? all : alt([times(max, max), all]);
  });
}

/**
 * Under `u`, V8 also tries an empty match between the halves of a character. Nothing can be taken there, so
 * the lookaround above would pass. This asks for a whole character or the end, which fails only there.
 */
export function onlyBetweenCharacters(root: Node): Node {
  return mayBeEmpty(root) ? concat([root, verbatim('(?=[\\s\\S]|$)')]) : root;
}
