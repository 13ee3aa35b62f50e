import { foldsDifferently } from '../convert/case.js';
import { DOT_ALL, FOLDING, IGNORE_CASE, MULTILINE, type Flags } from '../engine/flags.js';
import type { Leaf, Node } from '../nodes/node.js';
import { lacking } from '../nodes/traits.js';
import { findLeaf } from '../nodes/traverse.js';
import { parsed } from '../parse/source.js';

/**
 * Of the `i`, `m` and `s` that some part has, the whole pattern keeps those that change no other part. So the
 * writer may have to spell out a flag that the whole pattern lacks, but never to undo one that it has.
 */
export function chooseFlags(root: Node, wanted: Flags): Flags {
  if (!(root.traits & lacking(wanted))) return wanted;
  let flags = wanted;
  for (const flag of [MULTILINE, DOT_ALL]) if (wanted & flag && lacks(root, flag)) flags &= ~flag;
  if (wanted & IGNORE_CASE && leafAgainstFolding(root, wanted)) flags &= ~IGNORE_CASE;
  return flags;
}

/** Only anchors heed `m`, and only dots `s`. Unparsed source may hold either. */
function lacks(root: Node, flag: Flags): boolean {
  return (
    findLeaf(root, lacking(flag), (leaf) => leaf.kind !== 'source' || lacks(parsed(leaf), flag)) !== undefined
  );
}

/** The first leaf that would match other cases under these flags. */
export function leafAgainstFolding(root: Node, flags: Flags): Leaf | undefined {
  return findLeaf(root, lacking(flags & FOLDING), (leaf) => foldsDifferently(leaf, flags));
}
