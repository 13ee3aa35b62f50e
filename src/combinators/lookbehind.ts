import { CompositionError } from '../errors.js';
import { childrenOf, isLookaround } from '../nodes/branches.js';
import type { Node } from '../nodes/node.js';
import { BOUND_REFERENCE, WORD_LIST } from '../nodes/traits.js';
import { rewrite } from '../nodes/traverse.js';
import { plainChoice } from '../render/words.js';

/** Readies a part for a lookbehind, which reads it from right to left. */
export function readBackward(part: Node): Node {
  checkReferences(part, 0);
  // Factored prefixes keep the longest word first only when read from the left.
  return rewrite(part, WORD_LIST, (node) =>
    node.kind === 'words' ? plainChoice(node.words, node.flags) : node,
  );
}

/**
 * A reference and its group swap places, unless a lookaround holds both and so keeps its own direction.
 * `within` gives the groups of the outermost lookaround around the node.
 */
function checkReferences(
  node: Node,
  groupsBefore: number,
  within?: readonly [after: number, last: number],
): void {
  if (node.kind === 'backref') {
    const [after, last] = within ?? [0, 0];
    if (node.offsets.every((offset) => groupsBefore + offset > after && groupsBefore + offset <= last))
      return;
    throw new CompositionError(
      'REFERENCE_IN_LOOKBEHIND',
      'A lookbehind reads backwards, which would break a backreference in this part. Write it in the template, as (?<=\\1(a)).',
    );
  }
  if (node.kind === 'group' && isLookaround(node.type)) within ??= [groupsBefore, groupsBefore + node.groups];
  if (node.kind === 'group' && node.type === 'capture') groupsBefore++;
  for (const child of childrenOf(node)) {
    if (child.traits & BOUND_REFERENCE) checkReferences(child, groupsBefore, within);
    groupsBefore += child.groups;
  }
}
