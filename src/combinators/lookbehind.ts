import { compositionError } from '../errors.js';
import { isLookaround } from '../nodes/branches.js';
import type { Node } from '../nodes/node.js';
import { referencedGroups } from '../nodes/references.js';
import { BOUND_REFERENCE } from '../nodes/traits.js';
import { walk } from '../nodes/traverse.js';

/**
 * A lookbehind reads its part from right to left, so a reference and its group swap places. Only a
 * lookaround that holds both keeps its own direction.
 */
export function checkReadableBackward(part: Node): void {
  walk(part, BOUND_REFERENCE, (outer) => {
    const isApart = outer.kind === 'backref' || (outer.kind === 'group' && isLookaround(outer.type));
    if (!isApart || holdsItsGroups(outer)) return !isApart;
    throw compositionError(
      'REFERENCE_IN_LOOKBEHIND',
      'A lookbehind reads from right to left, so it would reach the backreference of this part before its group. Write it in a template with the backreference first, as in (?<=\\1(a)).',
    );
  });
}

function holdsItsGroups(node: Node): boolean {
  return referencedGroups(node).every((number) => number > 0 && number <= node.groups);
}
