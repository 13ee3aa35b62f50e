import { compositionError, CompositionError } from '../errors.js';
import { isLookaround } from '../nodes/branches.js';
import type { Node } from '../nodes/node.js';
import { BOUND_REFERENCE } from '../nodes/traits.js';
import { walk } from '../nodes/traverse.js';

/**
 * A lookbehind reads its part from right to left, so a reference and its group swap places. Only a
 * lookaround that holds both keeps its own direction.
 */
export function checkReadableBackward(part: Node): void {
  walk(part, BOUND_REFERENCE, (node) => {
    if (node.kind === 'backref') throw brokenReference();
    if (node.kind !== 'group' || !isLookaround(node.type)) return true;
    walk(node, BOUND_REFERENCE, (inner, groupsBefore) => {
      const isOutside = (offset: number): boolean =>
        groupsBefore + offset < 1 || groupsBefore + offset > node.groups;
      if (inner.kind === 'backref' && inner.offsets.some(isOutside)) throw brokenReference();
      return true;
    });
    return false;
  });
}

function brokenReference(): CompositionError {
  return compositionError(
    'REFERENCE_IN_LOOKBEHIND',
    'A lookbehind reads from right to left, so it would reach the backreference of this part before its group. Write it in a template with the reference first, as in (?<=\\1(a)).',
  );
}
