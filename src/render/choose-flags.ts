import { DOT_ALL, IGNORE_CASE, LOCAL, MODE, MULTILINE, type Flags } from '../nodes/flags.js';
import type { Node } from '../nodes/node.js';
import { findLeaf } from '../nodes/traverse.js';
import { parsed } from '../parse/source.js';
import { foldsDifferently } from './case.js';

/**
 * Of the `i`, `m` and `s` that some part has, the whole keeps those that change no other part. So the
 * writer may have to spell out a flag that the whole lacks, but never to undo one that it has.
 */
export function chooseFlags(root: Node, wanted: Flags): Flags {
  if (!(wanted & LOCAL && root.traits & wanted & (LOCAL | MODE))) return wanted;
  let flags = wanted;
  if (wanted & MULTILINE && lacks(root, MULTILINE)) flags &= ~MULTILINE;
  if (wanted & DOT_ALL && lacks(root, DOT_ALL)) flags &= ~DOT_ALL;
  if (
    wanted & IGNORE_CASE &&
    findLeaf(root, wanted & (IGNORE_CASE | MODE), (leaf) => foldsDifferently(leaf, wanted))
  ) {
    flags &= ~IGNORE_CASE;
  }
  return flags;
}

/** Only anchors heed `m`, and only dots `s`. Unparsed source may hold either. */
function lacks(root: Node, flag: Flags): boolean {
  return findLeaf(root, flag, (leaf) => leaf.kind !== 'source' || lacks(parsed(leaf), flag)) !== undefined;
}
