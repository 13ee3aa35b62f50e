import { compositionError } from '../errors.js';
import { boundReference } from './leaves.js';
import { namesIn, type Names } from './names.js';
import type { Node, Open } from './node.js';
import { placesIn, type Origin, type FirstGroups } from './origin.js';
import { OPEN_REFERENCE } from './traits.js';
import { findLeaf, rewriteInOrder } from './traverse.js';

/** Binds each open reference whose group is in the tree. From then on it travels with that group. */
export function bindReferences(root: Node, origin: Origin | undefined): Node {
  if (!(root.traits & OPEN_REFERENCE)) return root;
  const names = namesIn(root);
  let places: FirstGroups | undefined;
  const locate = ({ id }: Origin): readonly number[] => (places ??= placesIn(origin)).get(id) ?? [];
  const groupsOf = (reference: Open): readonly number[] => findGroups(reference, root.groups, names, locate);
  if (!findLeaf(root, OPEN_REFERENCE, (leaf) => leaf.kind === 'open' && groupsOf(leaf).length > 0))
    return root;
  return rewriteInOrder(root, OPEN_REFERENCE, (node, groupsBefore) => {
    if (node.kind !== 'open') return node;
    const offsets = groupsOf(node).map((number) => number - groupsBefore);
    return offsets.length > 0 ? boundReference(offsets, node.name !== undefined, node.flags) : node;
  });
}

function findGroups(
  { target, name }: Open,
  groups: number,
  names: Names,
  locate: (part: Origin) => readonly number[],
): readonly number[] {
  if ('id' in target) {
    const numbers = locate(target);
    if (numbers.length < 2) return numbers;
    throw compositionError(
      'AMBIGUOUS_GROUP',
      'backref() got a part that went into this whole more than once, so it could mean either group. Name the group that you mean, and pass that name.',
    );
  }
  if (name !== undefined && target.length === 0) return names.get(name) ?? [];
  if (target.every((number) => number <= groups)) return target;
  throw compositionError(
    'UNKNOWN_GROUP',
    `backref(${target.join()}) counts the groups of this call, which has ${groups}. For a group that is added later, use a name.`,
  );
}

export function checkClosed(root: Node): void {
  const leaf = findLeaf(root, OPEN_REFERENCE, () => true);
  if (leaf?.kind !== 'open') return;
  const name = leaf.name === undefined ? 'a group' : `"${leaf.name}"`;
  throw compositionError(
    'OPEN_REFERENCE',
    `The reference to ${name} is still open: the pattern lacks that group. Compose it with the group first.`,
  );
}
