import { compositionError } from '../errors.js';
import { shownGroups } from './hidden-groups.js';
import { boundReference } from './leaves.js';
import { ambiguousName, namesIn, renamedGroups, type Names } from './names.js';
import type { Node, Open } from './node.js';
import { placesIn, type FirstGroups, type Origin } from './origin.js';
import { BOUND_REFERENCE, OPEN_REFERENCE } from './traits.js';
import { findLeaf, nodesWith, rewriteInOrder } from './traverse.js';

/** Binds each open reference whose group is in the tree. From then on it travels with that group. */
export function bindReferences(root: Node, origin: Origin | undefined): Node {
  if (!(root.traits & OPEN_REFERENCE)) return root;
  const names = namesIn(root);
  let places: FirstGroups | undefined;
  const locate = ({ id }: Origin): readonly number[] => (places ??= placesIn(origin)).get(id) ?? [];
  const shown = shownGroups(root);
  const groupsOf = (reference: Open): readonly number[] => findGroups(reference, shown, names, locate);
  if (!findLeaf(root, OPEN_REFERENCE, (leaf) => leaf.kind === 'open' && groupsOf(leaf).length > 0))
    return root;
  const renamed = renamedGroups(root, names);
  return rewriteInOrder(root, OPEN_REFERENCE, (node, groupsBefore) => {
    if (node.kind !== 'open') return node;
    const offsets = groupsOf(node)
      .map((number) => number - groupsBefore)
      .filter((offset) => !node.strangers?.includes(offset));
    const isByName = Array.isArray(node.target) && node.target.length === 0;
    const rivals = isByName ? renamed.get(node.name ?? '') : undefined;
    if (rivals?.some((number) => !node.strangers?.includes(number - groupsBefore)))
      throw ambiguousName(`A backreference names "${node.name ?? ''}", which several groups have`);
    return offsets.length > 0 ? boundReference(offsets, node.name !== undefined, node.flags) : node;
  });
}

function findGroups(
  { target, name }: Open,
  shown: readonly number[],
  names: Names,
  locate: (part: Origin) => readonly number[],
): readonly number[] {
  if (typeof target === 'number') {
    if (target < shown.length) return shown.slice(target, target + 1);
    throw compositionError(
      'UNKNOWN_GROUP',
      `backref(${target}) counts the groups of this call, which has ${shown.length - 1}. For a group that is added later, use a name.`,
    );
  }
  if (!('id' in target)) return name !== undefined && target.length === 0 ? (names.get(name) ?? []) : target;
  const starts = locate(target);
  if (starts.length < 2) return starts.flatMap((start) => shown.find((number) => number >= start) ?? []);
  throw compositionError(
    'AMBIGUOUS_GROUP',
    'backref() got a part that is in this pattern more than once. Put the other uses in withoutGroups, or use withPrefix and a name.',
  );
}

export function checkClosed(root: Node): void {
  const leaf = findLeaf(root, OPEN_REFERENCE, () => true);
  if (leaf?.kind !== 'open') return;
  const name = leaf.name === undefined ? 'a group' : `"${leaf.name}"`;
  throw compositionError(
    'OPEN_REFERENCE',
    `The backreference to ${name} is still open: the pattern lacks that group. Compose it with the group first.`,
  );
}

/** The number of each group that a bound reference repeats, counted from the start of this tree. */
export function referencedGroups(root: Node): number[] {
  return nodesWith(root, BOUND_REFERENCE).flatMap(({ node, groupsBefore }) =>
    node.kind === 'backref' ? node.offsets.map((offset) => groupsBefore + offset) : [],
  );
}

/**
 * Puts each backreference back on its group, after groups were added to a tree or dropped from it. `numberOf` gives a
 * group's number in `after`, by its number in `before`. Both trees have the same backreferences.
 */
export function repointed(before: Node, after: Node, numberOf: (old: number) => number | undefined): Node {
  const targets = referencedGroups(before);
  let seen = 0;
  return rewriteInOrder(after, BOUND_REFERENCE, (node, groupsBefore) => {
    if (node.kind !== 'backref') return node;
    const offsets = node.offsets.map(() => (numberOf(targets[seen++] ?? 0) ?? 0) - groupsBefore);
    return boundReference(offsets, false, node.flags);
  });
}
